import type { YAMLMap } from 'yaml';
import { loadYaml } from '../../lazy/yaml.cjs';
import { nextFilled, type Line, type Span } from './lines';

export interface FrontMatter extends Span {
  /** Without its rules. */
  text: string;
  /** Its top-level values as text, by lower-case key. */
  values: Map<string, { text: string; line: Line }>;
  /** Null when it is not valid. Its ranges count from `start`, an offset into the file. */
  yaml: YAMLMap | null;
  start: number;
  problem: string | null;
}

const KEY = /^([\p{L}_][\p{L}\d_ -]{0,40}):(?:\s+(.*)|$)/u;
const isYamlLike = (line: Line): boolean => KEY.test(line.text) || /^\s+\S|^- (?!\[.?\])/.test(line.text);

const unquoted = (value: string): string => value.trim().replace(/^(["'])(.*)\1$/, '$2');

function parseYaml(text: string): YAMLMap | null {
  const { isMap, parseDocument } = loadYaml();
  // With this schema every value stays the text that it was written as.
  const { contents, errors } = parseDocument(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
  });
  return errors.length === 0 && isMap(contents) ? contents : null;
}

function wordsOf(node: unknown): string {
  const { isScalar, isSeq } = loadYaml();
  if (isSeq(node)) return node.items.map(wordsOf).filter(Boolean).join(', ');
  return isScalar(node)
    ? String(node.value ?? '')
        .replace(/\s*\n\s*/g, ' ')
        .trim()
    : '';
}

/** Agents write `channel: #ops`, which to YAML is an empty value and a comment, so there the line's own words count. */
function withYamlValues(byLine: FrontMatter['values'], yaml: YAMLMap): FrontMatter['values'] {
  for (const { key, value } of yaml.items) {
    const known = byLine.get(wordsOf(key).toLowerCase());
    if (known && !/(?:^| )#\S/.test(known.text)) known.text = wordsOf(value);
  }
  return byLine;
}

/** Reading line by line means that in a broken block one bad value costs no other. */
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

export function findFrontMatter(text: string, lines: Line[], start: number): FrontMatter | null {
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
  const range = { start: (inner[0] as Line).start, end: (inner.at(-1) as Line).end };
  const yaml = parseYaml(text.slice(range.start, range.end).replace(/\r(?!\n)/g, '\n'));
  const invalid = yaml ? null : 'The front matter is not valid YAML; it was read line by line.';
  return {
    from,
    to: from + inner.length + (isClosed ? 2 : 1),
    text: inner.map((line) => line.raw).join('\n'),
    values: yaml ? withYamlValues(readValues(inner), yaml) : readValues(inner),
    yaml,
    start: range.start,
    problem: isClosed ? invalid : 'The front matter is never closed; it was read up to its last key.',
  };
}
