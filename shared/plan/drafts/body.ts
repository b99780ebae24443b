import { isOneOf, isRouting, readField, type Field } from '../fields';
import { innerPrefix, isBlank, nextFilled, trimmedEnd, withContent, type Line, type Span } from '../lines';
import { fenceContent, insideOf, stripPrefix } from '../outline/fences';
import type { Reading } from '../reading';
import type { Body } from '../sites';

type Wrapper = (reading: Reading, span: Span, column: number) => Body | null;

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

/** Bare paragraphs, or an indented block: either way, the lines less the indentation that they share. */
const bare: Wrapper = ({ lines }, { from, to }, column) => {
  const rows = lines.slice(from, to);
  const shared = rows.reduce(
    (least, line) => (isBlank(line) ? least : Math.min(least, line.indent)),
    Infinity,
  );
  return fromRows(rows, to, (line) => stripPrefix(line, 0, Math.min(shared, column + 4)));
};

const WRAPPERS = [fenced, quoted, bare];

/** The body on these lines. `column` is where the text of the draft's own list item starts. */
export function readBody(reading: Reading, span: Span, column: number): Body | null {
  if (span.to <= span.from) return null;
  for (const wrapper of WRAPPERS) {
    const body = wrapper(reading, span, column);
    if (body) return body.text.trim() ? body : null;
  }
  return null;
}

/** A body that starts behind its label. Quotation marks around it all are its wrapper. */
export function readLabelledBody({ lines }: Reading, { line, valueAt }: Field, to: number): Body {
  const rows = lines.slice(line.index, to);
  const prefix = innerPrefix(line);
  const indent = line.quote > 0 ? 0 : prefix.length;
  const text = rows
    .map((row, i) => (i === 0 ? row.raw.slice(valueAt) : stripPrefix(row, line.quote, indent)))
    .join('\n');
  const [, open = '', inner = text, suffix = ''] =
    /^([*_]?["“「])([^"“”「」]+)(["”」][*_]?[ \t]*)$/.exec(text) ?? [];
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

/** Where the body is a line of prose and then one fence or quote, that block may be the real message. */
export function loneBlock(reading: Reading, { rows, fence }: Body): string | null {
  const [first] = rows;
  const end = (rows.at(-1)?.index ?? 0) + 1;
  if (fence || first?.role !== 'text' || first.quote > 0) return null;
  const span = {
    from: nextFilled(reading.lines, first.index + 1, end),
    to: trimmedEnd(reading.lines, first.index, end),
  };
  return span.from < span.to ? ((fenced(reading, span, 0) ?? quoted(reading, span, 0))?.text ?? null) : null;
}

export function isEnclosed(body: Body): boolean {
  return body.fence !== null || body.prefix.includes('>');
}

/** Takes routing lines off the top of a fence or quote. Only those of a kind not `given` above it count. */
export function liftRouting(reading: Reading, body: Body, given: Field[]): { fields: Field[]; body: Body } {
  const fields: Field[] = [];
  for (const [i, text] of (isEnclosed(body) ? body.text.split('\n', 6) : []).entries()) {
    const field = readField(withContent(body.rows[i] as Line, text.trim()), reading.terms);
    const isAllowed =
      given.length > 0 ? isOneOf(field, 'subject') && !body.fence : isRouting(field) || isOneOf(field, 'cc');
    if (!field?.value || !isAllowed || [...given, ...fields].some(({ term }) => term === field.term)) break;
    fields.push(field);
  }
  const rest = fields.length > 0 && withoutFirstRows(body, fields.length);
  return rest ? { fields: [...given, ...fields], body: rest } : { fields: given, body };
}
