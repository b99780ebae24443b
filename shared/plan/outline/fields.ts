import type { Term } from '../../contract/language';
import type { Terms } from '../../contract/terms';
import type { Line } from './lines';

/** A `Label: value` line, bold or plain, bulleted or not. */
export interface Field {
  line: Line;
  label: string;
  /** Null for a label that the manifest does not know. */
  term: FieldTerm | null;
  value: string;
  /** Where the value starts in the line's text. */
  valueAt: number;
  bold: boolean;
}

/** The labels that address a message. */
export const ADDRESS_TERMS = ['sendTo', 'to', 'channel', 'cc', 'bcc', 'subject', 'thread', 'from'] as const;

const FIELD_TERMS = [
  'note',
  ...ADDRESS_TERMS,
  'received',
  'reply',
  'body',
  'grounding',
  'sent',
  'skipped',
  'options',
  'recommendation',
  'decided',
  'question',
  'status',
  'aside',
] as const satisfies Term[];

export type FieldTerm = (typeof FIELD_TERMS)[number];

/** One UTF-16 unit of an emoji, for patterns without the slow Unicode flag. */
export const PICTOGRAPH = String.raw`(?:[\u2190-\u2bff\ud83c-\udfff]|\ufe0f|\u200d)`;

const EMOJI = `(?:${PICTOGRAPH}{1,8} ?)?`;
const LABEL = String.raw`([^*_:：\n\x60[|<]{1,48}?)`;
const EMPHASISED = new RegExp(String.raw`^${EMOJI}(\*\*|__|\*|_)${LABEL}(?: ?[:：] ?\1|\1 ?[:：])\s*`);
const ALL_BOLD = new RegExp(String.raw`^${EMOJI}(\*\*|__)${LABEL} ?[:：]\s*(?=.*\1)`);
const PLAIN = new RegExp(String.raw`^()${LABEL} ?(?::(?=\s|$|[^\x00-\x7f])|：)\s*`);

const BARE_STATE = /^(?:✅ ?|[*_])[*_]{0,2}(\w+)[*_]{0,2} (?:[—–-] )?((?:\w\w )?\d[^*_]{0,60})[*_]{0,3}$/;

export function readField(line: Line | undefined, terms: Terms): Field | null {
  if (line?.role !== 'text') return null;
  return (
    readBareState(line, terms) ??
    (/[:：]/.test(line.content) ? (readLabelled(line, terms) ?? readSnakeCase(line, terms)) : null)
  );
}

/** Routing may be named as an api names it: "thread_ts: …". */
function readSnakeCase(line: Line, terms: Terms): Field | null {
  const content = line.content.replace(/^(\**[a-z]+)_(?=[a-z]+\**:)/i, '$1 ');
  const field = content === line.content ? null : readLabelled({ ...line, content }, terms);
  return isOneOf(field, ...ADDRESS_TERMS) ? { ...field, line } : null;
}

/** A link to a Slack message, or its ts. */
export const namesThread = (value: string): boolean =>
  /slack\.com\/archives\/\w+\/p\d{16}|(?<![\d.])\d{10}\.\d{6}(?!\d)/.test(value);

/** "_Sent 10:02_" and "✅ Sent at 9" do without the colon. */
function readBareState(line: Line, terms: Terms): Field | null {
  const [, label = '', value = ''] = (!line.marker && BARE_STATE.exec(line.content)) || [];
  const term = label ? terms.which(label, ['sent', 'skipped']) : null;
  return term && { line, label, term, value, valueAt: line.text.length, bold: true };
}

/** The words that we write outrank any other meaning, since a folder may choose them. */
function markerOf(label: string, { markers }: Terms): FieldTerm | undefined {
  return (['decided', 'sent', 'skipped'] as const).find((term) => markers[term] === label);
}

function readLabelled(line: Line, terms: Terms): Field | null {
  const closed = EMPHASISED.exec(line.content) ?? PLAIN.exec(line.content);
  const found = closed ?? ALL_BOLD.exec(line.content);
  if (!found) return null;
  const [lead, emphasis = '', label = ''] = found;
  const rest = line.content.slice(lead.length);
  const term = markerOf(label, terms) ?? terms.which(label.replace(/[(（].*[)）]/, ''), FIELD_TERMS);
  const isThread = term !== 'sendTo' && terms.is(label, 'replyTo') && namesThread(rest);
  return {
    line,
    label,
    term: isThread ? 'thread' : term,
    value: closed ? rest : rest.replace(emphasis, ''),
    valueAt: line.contentAt + lead.length,
    bold: emphasis !== '',
  };
}

export function isOneOf(field: Field | null, ...terms: FieldTerm[]): field is Field & { term: FieldTerm } {
  return field?.term != null && terms.includes(field.term);
}

/** A line that can open a draft. */
export function isRouting(field: Field | null): boolean {
  return isOneOf(field, 'sendTo', 'to', 'channel', 'subject') && field.value !== '';
}

/**
 * Separates the lines of the user's words inside a mark. A mark stays on one line, so its words cannot become
 * a heading or task.
 */
export const MARK_BREAK = '<br/>';

const STAMP = / [—-] (\d{4}-\d\d-\d\d \d\d:\d\d(?: [\w+:-]{1,12})?)$/;

/** Splits a mark's value into the user's words and the time after them. */
export function splitStamp(value: string): { words: string; stamp: string | null } {
  const found = STAMP.exec(value);
  const words = found ? value.slice(0, found.index) : value;
  return { words: words.replaceAll(MARK_BREAK, '\n'), stamp: found?.[1] ?? null };
}

/** A value without the emphasis and backticks around its words. */
export function unadorned(value: string): string {
  return value
    .replace(/\*\*|~~|`/g, '')
    .replace(/^([*_]+)(.+)\1$/, '$2')
    .trim();
}
