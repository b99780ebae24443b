import { parseDocument } from 'yaml';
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

/** Keys are read line by line where YAML fails, so that one bad value does not cost the others. */
function readValues(inner: Line[], text: string): Pick<FrontMatter, 'values' | 'problem'> {
  const yaml = parseDocument(text, { schema: 'failsafe' });
  const isValid = yaml.errors.length === 0;
  const values: FrontMatter['values'] = new Map();
  for (const line of inner) {
    const [, key, written = ''] = KEY.exec(line.text) ?? [];
    if (!key) continue;
    const parsed: unknown = isValid ? JSON.parse(JSON.stringify(yaml.get(key) ?? '')) : null;
    const parts = [parsed].flat().filter((part) => typeof part === 'string' && part);
    values.set(key.toLowerCase(), {
      text: parts.join(', ') || written.trim().replace(/^(["'])(.*)\1$/, '$2'),
      line,
    });
  }
  return {
    values,
    problem: isValid ? null : 'The front matter is not valid YAML; it was read line by line.',
  };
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
  const text = inner.map((line) => line.raw).join('\n');
  const { values, problem } = readValues(inner, text);
  return {
    from,
    to: from + inner.length + (isClosed ? 2 : 1),
    text,
    values,
    problem: isClosed ? problem : 'The front matter is never closed; it was read up to its last key.',
  };
}
