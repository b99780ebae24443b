import type { Source } from '../../blocks/source';
import { fenceContent, insideOf, stripPrefix, type Fence } from '../../outline/fences';
import { ADDRESS_TERMS, isOneOf, readField, type Field } from '../../outline/fields';
import { innerPrefix, isBlank, withContent, type Line, type Span } from '../../outline/lines';
import { greets } from './classes';

export interface Body {
  text: string;
  /** One for each line of the text. */
  rows: Line[];
  /** What stands before the text on its first row and on the others, and after it on its last. */
  firstPrefix: string;
  prefix: string;
  suffix: string;
  fence: Fence | null;
  /** The line after it, its closing fence included. */
  to: number;
}

type Wrapper = (source: Source, span: Span, column: number) => Body | null;

function fromRows(rows: Line[], to: number, strip: (line: Line) => string): Body {
  const [first] = rows as [Line];
  const prefix = first.raw.slice(0, first.raw.length - strip(first).length);
  return {
    text: rows.map(strip).join('\n'),
    rows,
    firstPrefix: prefix,
    prefix: prefix.replace(/>$/, '> '),
    suffix: '',
    fence: null,
    to,
  };
}

const fenced: Wrapper = ({ lines, outline }, { from, to }) => {
  const fence = outline.fences.get(from);
  if (!fence || fence.to !== to) return null;
  const inside = insideOf(fence);
  const prefix = innerPrefix(lines[from] as Line);
  const rows = lines.slice(inside.from, inside.to);
  return { text: fenceContent(lines, fence), rows, firstPrefix: prefix, prefix, suffix: '', fence, to };
};

const quoted: Wrapper = ({ lines }, { from, to }) => {
  const all = lines.slice(from, to);
  const isLazy = (line: Line, i: number): boolean =>
    i > 0 && !isBlank(all[i - 1]) && line.role === 'text' && !line.marker;
  if (!all[0]?.quote || !all.every((line, i) => line.quote > 0 || isBlank(line) || isLazy(line, i)))
    return null;
  const isFilled = (line: Line): boolean => stripPrefix(line, 1, 0).trim() !== '';
  const rows = all.slice(all.findIndex(isFilled), all.findLastIndex(isFilled) + 1);
  return rows.length > 0 ? fromRows(rows, to, (line) => stripPrefix(line, 1, 0)) : null;
};

/** A body of bare paragraphs or an indented block, with the shared indentation removed. */
const bare: Wrapper = ({ lines }, { from, to }, column) => {
  const rows = lines.slice(from, to);
  const shared = rows.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, line.indent)),
    Infinity,
  );
  return fromRows(rows, to, (line) => stripPrefix(line, 0, Math.min(shared, column + 4)));
};

export const IN_QUOTATION_MARKS = /^([*_]?["“「])([^"“”「」]+)(["”」][*_]?[ \t]*)$/;

const spoken: Wrapper = (source, span, column) => {
  const body = /^[*_]?["“「]/.test(source.line(span.from).text.trim()) ? bare(source, span, column) : null;
  const [, open, text, suffix = ''] = IN_QUOTATION_MARKS.exec(body?.text ?? '') ?? [];
  return body && text ? { ...body, text, firstPrefix: body.firstPrefix + open, suffix } : null;
};

const WRAPPERS = [fenced, quoted, spoken, bare];

/** The body on these lines. `column` is where the text of the draft's own list item starts. */
export function readBody(source: Source, span: Span, column: number): Body | null {
  if (span.to <= span.from) return null;
  for (const wrapper of WRAPPERS) {
    const body = wrapper(source, span, column);
    if (body) return body.text.trim() ? body : null;
  }
  return null;
}

/** Reads a body that starts on its label's line. Quotation marks around the whole body are not part of it. */
export function readLabelledBody(
  { lines }: Source,
  { line, valueAt }: Pick<Field, 'line' | 'valueAt'>,
  to: number,
): Body {
  const rows = lines.slice(line.index, to);
  const prefix = innerPrefix(line);
  const indent = line.quote > 0 ? 0 : prefix.length;
  const text = rows
    .map((row, i) => (i === 0 ? row.raw.slice(valueAt) : stripPrefix(row, line.quote, indent)))
    .join('\n');
  const [, open = '', inner = text, suffix = ''] = IN_QUOTATION_MARKS.exec(text) ?? [];
  return {
    text: inner,
    rows,
    firstPrefix: line.raw.slice(0, valueAt) + open,
    prefix,
    suffix,
    fence: null,
    to,
  };
}

/** The body without its first `count` lines, and the blank ones after them. */
function withoutFirstRows(body: Body, count: number): Body | null {
  const texts = body.text.split('\n');
  const from = texts.findIndex((text, i) => i >= count && text.trim() !== '');
  return from < 0
    ? null
    : { ...body, text: texts.slice(from).join('\n'), rows: body.rows.slice(from), firstPrefix: body.prefix };
}

export const PROSE_FENCE = /^(?:|text|txt|plain|plaintext|markdown|md|slack|mrkdwn|e?mail)$/i;

export const isCode = ({ fence }: Body): boolean => !PROSE_FENCE.test(fence?.info ?? '');

export function isEnclosed(body: Body): boolean {
  return body.fence !== null || body.prefix.includes('>');
}

const MOST_LIFTED = 12;

/**
 * Whether a field at the top of a body counts as routing. If routing stands above, only a quote's subject
 * does.
 */
function mayLift({ terms }: Source, field: Field, body: Body, given: Field[], lifted: Field[]): boolean {
  const isSubject = isOneOf(field, 'subject') || terms.is(field.label, 'title');
  if ([...given, ...lifted].some(({ term }) => term !== null && term === field.term)) return false;
  if (given.length > 0) return isSubject && !body.fence;
  return (
    isSubject || isOneOf(field, ...ADDRESS_TERMS) || (lifted.length > 0 && isOneOf(field, 'aside', 'status'))
  );
}

/** A long subject that was wrapped goes on in lower case, and a blank line ends it. */
function wrapsSubject(field: Field | undefined, texts: string[], at: number): boolean {
  const [above = '', text = '', below] = texts.slice(at - 1, at + 2);
  return field?.term === 'subject' && above.length >= 60 && /^[a-z]/.test(text) && below?.trim() === '';
}

const joined = (field: Field, more: string): Field => ({ ...field, value: `${field.value} ${more.trim()}` });

/**
 * Takes routing labels off the top of a fence or quote, with the rule or "Body:" that separates them from the
 * message.
 */
export function liftRouting(source: Source, body: Body, given: Field[]): { lifted: Field[]; body: Body } {
  const lifted: Field[] = [];
  let count = 0;
  // An edit whose first line looks like routing is written between tildes, where it stays the message.
  const texts =
    isEnclosed(body) && !body.fence?.run.startsWith('~') ? body.text.split('\n', MOST_LIFTED) : [];
  // Labels above a greeting are no part of the letter, in whatever language they are.
  const greeting = texts.findIndex((text) => text.length <= 40 && greets(source, text));
  for (const [i, text] of texts.entries()) {
    const field = readField(withContent(body.rows[i] as Line, text.trim()), source.terms);
    const isDivider = /^\s*-{3,}\s*$/.test(text) || (isOneOf(field, 'body') && !field.value);
    if (
      field?.value &&
      !text.startsWith('#') &&
      (i < greeting || mayLift(source, field, body, given, lifted))
    )
      lifted.push(source.terms.is(field.label, 'title') ? { ...field, term: 'subject' } : field);
    else if (lifted.length > 0 && !text.trim()) continue;
    else if (wrapsSubject(lifted.at(-1), texts, i)) lifted.push(joined(lifted.pop() as Field, text));
    else if (!(lifted.length > 0 && isDivider) && !(i === 0 && text.startsWith('[!'))) break;
    count = i + 1;
  }
  const rest = lifted.length > 0 && withoutFirstRows(body, count);
  if (!rest) return { lifted: [], body };
  const inner = { from: (rest.rows[0] as Line).index, to: (rest.rows.at(-1) as Line).index + 1 };
  const fence = body.fence ? null : fenced(source, inner, 0);
  return { lifted, body: fence ? { ...fence, to: body.to } : rest };
}
