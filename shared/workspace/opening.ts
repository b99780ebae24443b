import { dateInText, namesWeekday } from '../plan/dates';
import { type Contents, contentsOf } from './contents';
import { frontMatterOf } from './front-matter';
import { type MailHeader, mailHeaderOf } from './mail';
import { givesARole, isRoutingLabel, meaningsOf } from './meanings';
import type { NameHint } from './words';

/** What the first lines of a file show, at a glance and without parsing it. */
export interface Opening {
  title: string | null;
  /** What the title says. */
  titled: NameHint[];
  /** The front matter's `date`, as written. */
  date: string | null;
  /** What the front matter's `type` says. */
  typed: NameHint[];
  /** What the front matter's `type`, `tags` and `status` say. */
  tags: NameHint[];
  /** What the headings below the title say. */
  headings: NameHint[];
  describesATool: boolean;
  givesARole: boolean;
  hasBlanks: boolean;
  /** Its title names a date or a weekday. */
  isDated: boolean;
  hasRouting: boolean;
  mail: MailHeader | null;
  contents: Contents;
}

const OPENING_LENGTH = 8_000;

const FENCED = /^(```|~~~)[^]*?(?:^\1|$(?![^]))/gm;
const HEADING = /^(?:(#{1,6})[ \t]+(.+)|\*\*([^*\n]{2,40})\*\*:?[ \t]*)$/gm;
const LABEL = /^[-*> ]{0,6}([^\s:：*][^\n:：*]{0,15})\**[:：]/gm;
/** A blank in a title or a date, since a message may hold `{{name}}` too. */
const BLANK = /\{\{|<%|YYYY|\[(?:date|title|name)\]/i;
const TOOL_FIELDS = ['allowed-tools', 'argument-hint', 'alwaysapply', 'applyto', 'globs', 'paths', 'tools'];
const ROLE_WITHIN_LINES = 3;
/** A mail's header ends at the first section. Further down, a plan may quote one. */
const BEFORE_SECTIONS = /^[^]*?(?=^##|$(?![^]))/m;

const labelsIn = (text: string): string[] => [...text.matchAll(LABEL)].map(([, label = '']) => label);

export function openingOf(text: string): Opening {
  const start = frontMatterOf(text.slice(0, OPENING_LENGTH));
  const fields = new Map(start.fields.map(({ key, value }) => [key.toLowerCase(), value]));
  const field = (key: string): string | null => fields.get(key)?.replace(/^[\s"']+|["']\s*$/g, '') || null;
  const body = start.body.replace(FENCED, '');
  const found = [...body.matchAll(HEADING)];
  const first = found[0]?.[1] === '#' ? found.shift()?.[2] : null;
  const headings = found.map(([, , marked, bold]) => marked ?? bold ?? '');
  const title = (first ?? field('title'))?.replace(/[*`]/g, '').trim() || null;
  const prose = body.split('\n').filter((line) => /^[^\s#-]/.test(line));
  const labels = [...fields.keys(), ...labelsIn(body)];
  return {
    title,
    titled: meaningsOf(title ?? ''),
    date: field('date'),
    typed: meaningsOf(field('type') ?? ''),
    tags: meaningsOf(['type', 'tags', 'status'].map(field).join(' ')),
    headings: [...new Set(headings.flatMap(meaningsOf))],
    describesATool: (fields.has('name') && fields.has('description')) || TOOL_FIELDS.some(field),
    givesARole: prose.slice(0, ROLE_WITHIN_LINES).some(givesARole),
    hasBlanks: BLANK.test(`${title} ${field('date')}`),
    isDated: title !== null && (dateInText(title) !== null || namesWeekday(title)),
    hasRouting: labels.some(isRoutingLabel),
    mail: mailHeaderOf(fields, labelsIn(BEFORE_SECTIONS.exec(body)?.[0] ?? '')),
    contents: contentsOf(start.body, headings),
  };
}
