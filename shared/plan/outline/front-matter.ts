import { nextFilled, type Line, type Span } from '../lines';

export interface FrontMatter extends Span {
  /** Without its rules. */
  text: string;
  /** Its top-level values as text, by lower-case key. */
  values: Map<string, { text: string; line: Line }>;
  problem: string | null;
}

const KEY = /^([\p{L}_][\p{L}\d_ -]{0,40}):(?:\s+(.*)|$)/u;
const isYamlLike = (line: Line): boolean => KEY.test(line.text) || /^\s+\S|^- (?!\[.?\])/.test(line.text);

const unquoted = (value: string): string => value.trim().replace(/^(["'])(.*)\1$/, '$2');

/** The mistakes that agents make: a bracket or quote left open, and a bare value that holds a colon. */
function isBroken(line: Line, next: Line | undefined): boolean {
  const [, key, value = ''] = KEY.exec(line.text.trimEnd()) ?? [];
  if (!key) return line.role !== 'blank' && !isYamlLike(line) && !/^(#|["'\w].*:(\s|$))/.test(line.text);
  const closer = { '[': ']', '{': '}', '"': '"', "'": "'" }[value.charAt(0)];
  return closer ? !value.includes(closer, 1) && !/^[\s\]}]/.test(next?.text ?? '') : value.includes(': ');
}

/** Only top-level words and lists are wanted, and reading line by line means one bad value costs no other. */
function readValues(inner: Line[]): FrontMatter['values'] {
  const values: FrontMatter['values'] = new Map();
  let open: { text: string; line: Line } | undefined;
  for (const line of inner) {
    const [, key, value = ''] = KEY.exec(line.text.trimEnd()) ?? [];
    if (key) {
      const listed = /^\[(.*)\]$/.exec(value)?.[1]?.split(',').map(unquoted).join(', ');
      values.set(
        key.toLowerCase(),
        (open = { text: listed ?? unquoted(value.replace(/^[>|][+-]?$/, '')), line }),
      );
    } else if (open && line.content)
      open.text += `${open.text && (line.marker ? ', ' : ' ')}${unquoted(line.content)}`;
  }
  return values;
}

export function findFrontMatter(lines: Line[], start: number): FrontMatter | null {
  const from = nextFilled(lines, start);
  if (lines[from]?.text.trim() !== '---') return null;
  const rest = lines.slice(from + 1, from + 500);
  const first = rest.find((line) => line.role !== 'blank' && !line.text.startsWith('# '));
  if (!first || !KEY.test(first.text)) return null;

  const close = rest.findIndex((line) => /^(---|\.\.\.)\s*$/.test(line.text));
  const plan = rest.findIndex(
    (line, i) =>
      /^(#{2,6} |- \[.\] )/.test(line.text) || (line.text.startsWith('# ') && rest[i + 1]?.role === 'blank'),
  );
  const isClosed = close >= 0 && (plan < 0 || close < plan);
  const firstOther = rest.findIndex((line) => !isYamlLike(line));
  const inner = rest.slice(0, isClosed ? close : firstOther < 0 ? rest.length : firstOther);
  if (inner.length === 0) return null;
  const isInvalid = inner.some((line, i) => isBroken(line, inner[i + 1]));
  const invalid = isInvalid ? 'The front matter is not valid YAML; it was read line by line.' : null;
  return {
    from,
    to: from + inner.length + (isClosed ? 2 : 1),
    text: inner.map((line) => line.raw).join('\n'),
    values: readValues(inner),
    problem: isClosed ? invalid : 'The front matter is never closed; it was read up to its last key.',
  };
}
