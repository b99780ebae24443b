import { isOneOf, isRouting, type Field } from '../fields';
import { indentOf, isBlank, previousFilled, type Line } from '../lines';
import type { Reading } from '../reading';
import { readLineHeading } from '../sections/line-headings';
import { saysNone } from '../sections/none';
import { inheritedRouting, isContainer, type Region } from '../sections/region';
import { readBox } from '../tasks/box';
import { liftRouting, readBody } from './body';
import { bodyEnd } from './extent';
import { greets, withTail, type DraftSpan, type Recogniser } from './span';

/** How far the surroundings say that what stands here is a draft. */
type Setting = 'sure' | 'likely' | 'hinted' | 'none';
type Start = 'enclosed' | 'greeting' | 'prose';

const PROSE_FENCE = /^(|text|txt|plain|plaintext|markdown|md|slack|mrkdwn|email)$/i;
const SENTENCES = /^(?=[^]*(?:\p{L}[.!?](?:\s|$)|[。！？]))[^{}=$]+$/u;
const LOOK_AROUND = 60;

function settingOf(region: Region, inherited: Field[]): Setting {
  const isAddressed = inherited.length > 0;
  if (region.kind === 'drafts' || (isAddressed && region.isIntro && region.drafts.length === 0))
    return 'sure';
  if (region.parent?.kind === 'drafts' || (isAddressed && region.typedBy === 'nothing')) return 'likely';
  return [region, region.parent].some((named) => named?.match?.hintsAtDraft) ? 'hinted' : 'none';
}

/** Whether only labels, such as "**Context:**", stand between the heading and this line. */
function isFirstContent(reading: Reading, region: Region, line: Line): boolean {
  const isLabel = (above: Line): boolean =>
    isBlank(above) || above.role === 'rule' || reading.field(above)?.bold === true;
  return (
    region.drafts.length === 0 &&
    line.index - region.from < LOOK_AROUND &&
    reading.lines.slice(region.from, line.index).every(isLabel)
  );
}

function startOf(reading: Reading, line: Line): Start | null {
  const opensQuote =
    line.quote > 0 && !reading.lines[line.index - 1]?.quote && !line.content.startsWith('[!');
  if (opensQuote || (line.role === 'fence' && !line.marker && line.quote === 0)) return 'enclosed';
  if (line.role !== 'text' || line.contentAt > 0) return null;
  if (greets(reading, line.content)) return 'greeting';
  const isOther =
    /^[|<:]/.test(line.content) ||
    reading.field(line)?.bold ||
    readLineHeading(reading, line) ||
    readBox(line.content, 0);
  return isOther || saysNone(line.content, reading.terms) ? null : 'prose';
}

/** Under "Original message" or "Context:", a quote is what the draft answers. */
function isSource(reading: Reading, region: Region, line: Line): boolean {
  const label = reading.field(previousFilled(reading.lines, line.index));
  return (
    reading.terms.is(region.label, 'aside', 'received', 'grounding') ||
    (isOneOf(label, 'aside', 'received', 'grounding', 'from') && !label.value)
  );
}

/** Routing further down means that this is only the way there. */
function routingFollows(reading: Reading, region: Region, line: Line): boolean {
  for (const later of reading.lines.slice(line.index + 1, Math.min(region.to, line.index + LOOK_AROUND))) {
    if (later.role === 'rule' || (region.heading?.level === 7 && readLineHeading(reading, later)))
      return false;
    if (isRouting(reading.field(later)) || isOneOf(reading.field(later), 'reply', 'body')) return true;
  }
  return false;
}

/** "2. **Reply to Kai**" or "For Sam:" above one of several bodies says whom it is for. */
function leadIn(reading: Reading, region: Region, line: Line): Line | null {
  const above = previousFilled(reading.lines, line.index);
  if (above?.role !== 'text' || above.quote > 0 || above.index < (region.drafts.at(-1)?.to ?? region.from))
    return null;
  const standsAlone = above.marker !== null || reading.lines[above.index - 1]?.role !== 'text';
  return standsAlone &&
    region.kind === 'drafts' &&
    !readBox(above.content, 0) &&
    (above.marker || /(?:[:：]|\*\*)$/.test(above.content))
    ? above
    : null;
}

function isMessage(
  reading: Reading,
  setting: Setting,
  start: Start,
  isOwnHint: boolean,
  { body, fields: own }: Pick<DraftSpan, 'body' | 'fields'>,
): boolean {
  const isMail = own.length > 1 && own.some((field) => isOneOf(field, 'to', 'sendTo'));
  if (setting === 'sure' || isMail) return true;
  if (setting === 'likely') return PROSE_FENCE.test(body.fence?.info ?? '');
  // "Version" and "Response" head release notes and code as well.
  if (setting === 'hinted')
    return (
      greets(reading, body.text) ||
      (isOwnHint && SENTENCES.test(body.text) && PROSE_FENCE.test(body.fence?.info ?? ''))
    );
  // A file or a section may be one letter, but a plan may also open with a greeting.
  const isSalutation = start === 'greeting' && /^\S+(?: \S+){0,4}[,:、，様]\s*\n\s*\S/.test(body.text);
  return isSalutation && !body.rows.some((row) => readBox(row.content, 0) || readLineHeading(reading, row));
}

/** The line under a "Subject" heading is routing for the "Body" beside it. */
export const headedSubject: Recogniser = (reading, region, line) => {
  const { parent, label } = region;
  if (!parent || line.role !== 'text' || !reading.terms.is(label, 'subject')) return null;
  const subject: Field = {
    line,
    label,
    term: 'subject',
    value: line.content,
    valueAt: line.contentAt,
    bold: false,
  };
  parent.routing = [subject, ...inheritedRouting(parent)];
  return { draft: null, to: region.to };
};

/** A body with no routing of its own, where the heading, the front matter or a greeting says that it is a draft. */
export const unroutedDraft: Recogniser = (reading, region, line) => {
  const inherited = inheritedRouting(region);
  const setting = settingOf(region, inherited);
  const mayBeLetter =
    region.typedBy === 'nothing' && (!region.isIntro || reading.outline.headings.length <= 1);
  if (setting === 'none' && line.role !== 'fence' && !mayBeLetter) return null;
  const start = startOf(reading, line);
  if (!start || isSource(reading, region, line)) return null;

  const isFirst = isFirstContent(reading, region, line);
  const isAboutOne = region.isIntro || !isContainer(region) || reading.terms.is(region.label, 'reply');
  if (start === 'prose' && !(setting === 'sure' && isFirst && isAboutOne)) return null;
  if (start === 'greeting' && (region.kind === 'tasks' || (setting === 'none' && !isFirst))) return null;
  if (
    isFirst &&
    isAboutOne &&
    line.role !== 'fence' &&
    start !== 'greeting' &&
    routingFollows(reading, region, line)
  )
    return null;

  const single = start === 'enclosed' && !(setting === 'sure' && isFirst && isAboutOne);
  const bounds = { region, quote: 0, floor: line.indent, single };
  const whole = readBody(
    reading,
    { from: line.index, to: bodyEnd(reading, line.index, bounds) },
    line.indent,
  );
  if (!whole) return null;
  const { fields, body } = liftRouting(reading, whole, []);
  const isOwnHint = !region.isIntro && (region.match?.hintsAtDraft === true || isFirst);
  if (!isMessage(reading, setting, start, isOwnHint, { body, fields })) return null;
  const lead = single ? leadIn(reading, region, line) : null;
  const margin = indentOf(line);
  const draft = withTail(
    reading,
    { from: (lead ?? line).index, head: lead ? [lead] : [], fields: [...fields, ...inherited], body, margin },
    bounds,
  );
  return { draft, to: draft.to };
};
