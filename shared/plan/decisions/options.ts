import { perTerms, type Terms } from '../../contract/terms';
import { isOneOf, unadorned } from '../fields';
import {
  isBlank,
  isNumbered,
  itemEnd,
  nextFilled,
  trimmedEnd,
  withContent,
  type Line,
  type Span,
} from '../lines';
import type { Reading } from '../reading';
import { isQuestion } from '../sections/region';
import type { Box } from '../sites';
import { cellsOf, tableAt } from '../tables';
import { readBox } from '../tasks/box';
import { isVerdict } from './answer';
import { letterAt, nextKey, readOption, type OptionLine } from './option-line';

export interface OptionSpan {
  key: string;
  /** Markdown. */
  text: string;
  details: Line[];
  box: Box | null;
}

export interface OptionGroup extends Span {
  options: OptionSpan[];
  /** The word "Option" is there, so these are options under any heading. */
  explicit: boolean;
  /** For options inside a line: the text before and after them. */
  before?: string;
  after?: string;
}

type Finder = (reading: Reading, line: Line, limit: number) => OptionGroup | null;

/** Where the last option ends. Having no next one to stop it, it keeps only what is plainly its own. */
function lastOptionEnd(reading: Reading, line: Line, limit: number, spacious: boolean): number {
  if (line.marker) {
    const end = itemEnd(reading.lines, line, limit);
    return (
      reading.lines.slice(line.index + 1, end).find((inner) => isVerdict(reading, inner) && !inner.marker)
        ?.index ?? end
    );
  }
  const level = (text: string): number => /^#*/.exec(text)?.[0].length ?? 0;
  let end = line.index + 1;
  for (let next; (next = reading.lines[nextFilled(reading.lines, end, limit)]) && next.index < limit;) {
    const isSubheading = line.role === 'heading' && level(next.content) > level(line.content);
    const isOwn =
      spacious ||
      (next.index === end && !next.marker) ||
      (next.marker && !isNumbered(next)) ||
      next.indent > line.indent;
    const isElse =
      next.role === 'rule' ||
      (next.role === 'heading' && !isSubheading) ||
      next.indent < line.indent ||
      next.quote < line.quote;
    if (
      !isOwn ||
      isElse ||
      isVerdict(reading, next) ||
      readOption(next, reading.terms) ||
      (line.role !== 'heading' && (isQuestion(next.content) || readBox(next.content, 0)))
    )
      break;
    end =
      reading.outline.fences.get(next.index)?.to ??
      reading.outline.comments.get(next.index)?.to ??
      next.index + 1;
  }
  return end;
}

/** Lines, list items or headings that are labelled A, B, C or Option 1, Option 2. */
const labelled: Finder = (reading, first, limit) => {
  const { lines, terms } = reading;
  const start = readOption(first, terms);
  if (!start || start.key !== nextKey(undefined, start.key)) return null;
  const found: [Line, OptionLine][] = [[first, start]];
  for (let index = first.index + 1, last = start; index < limit; index += 1) {
    const line = reading.line(index);
    const option = readOption(line, terms);
    if (line.indent < first.indent && !isBlank(line)) break;
    if (!option || line.role !== first.role || line.indent > first.indent + 1) continue;
    if (option.key !== nextKey(last.key, '') || option.explicit !== start.explicit) break;
    found.push([line, (last = option)]);
  }
  const [lastLine] = found.at(-1) as [Line, OptionLine];
  if (found.length < 2) return null;
  const between = lines.slice(first.index + 1, found[1]?.[0].index);
  const spacious =
    first.role === 'heading' ||
    between.some((line, i) => !isBlank(line) && !line.marker && isBlank(between[i - 1]) && i > 0);
  const to = lastOptionEnd(reading, lastLine, limit, spacious);
  const options = found.map(([line, option], i) => ({
    ...option,
    details: lines.slice(line.index + 1, found[i + 1]?.[0].index ?? to),
  }));
  return { from: first.index, to, options, explicit: start.explicit };
};

/** The items of a plain list, as options. */
export function listedOptions(reading: Reading, first: Line, limit: number): OptionGroup | null {
  const { lines } = reading;
  const options: OptionSpan[] = [];
  let to = first.index;
  for (
    let line: Line | undefined = first;
    line && line.index < limit && line.role === 'text';
    line = lines[nextFilled(lines, to, limit)]
  ) {
    if (
      !line.marker ||
      line.markerAt !== first.markerAt ||
      isNumbered(line) !== isNumbered(first) ||
      !line.content ||
      (isVerdict(reading, line) && options.length > 1)
    )
      break;
    const boxed = readBox(line.content, line.start + line.contentAt);
    to = lastOptionEnd(reading, line, limit, false);
    const key = isNumbered(first) ? String(options.length + 1) : letterAt(options.length);
    options.push({
      key,
      text: boxed?.text ?? line.content,
      details: lines.slice(line.index + 1, to),
      box: boxed?.box ?? null,
    });
  }
  return options.length >= 2
    ? { from: first.index, to: trimmedEnd(lines, first.index, to), options, explicit: false }
    : null;
}

/** A plain list under an "Options:" label. */
const underLabel: Finder = (reading, line, limit) => {
  const isLabel = line.content.length < 32 && reading.terms.is(line.content, 'options');
  const first = reading.lines[nextFilled(reading.lines, line.index + 1, limit)];
  if (!isLabel || !first || first.index >= limit || (line.marker && first.markerAt <= line.markerAt))
    return null;
  const group =
    labelled(reading, first, limit) ?? tabled(reading, first, limit) ?? listedOptions(reading, first, limit);
  return group && { ...group, from: line.index };
};

/** A table with a row for each option. */
const tabled: Finder = (reading, line, limit) => {
  const table = tableAt(reading.lines, line.index);
  const rows = table?.rows.filter((row) => row.index < limit) ?? [];
  if (rows.length < 2) return null;
  const header = cellsOf(line).map(({ text }) => unadorned(text));
  const named = reading.terms.is(header[0] ?? '', 'option', 'options');
  const options = rows.map((row, r) => {
    const cells = cellsOf(row).map(({ text }) => text);
    const [head = ''] = cells;
    const bare = /^(?:option )?([a-z]|\d\d?)[.)]?$/i.exec(unadorned(head))?.[1]?.toUpperCase();
    const option = bare ? null : readOption(withContent(row, head), reading.terms);
    const textAt = bare ? 1 : 0;
    const details = cells.flatMap((cell, c) =>
      c > textAt && cell ? [withContent(row, header[c] ? `**${header[c]}:** ${cell}` : cell)] : [],
    );
    const key = bare ?? option?.key;
    return {
      key: key ?? letterAt(r),
      isKeyed: key !== undefined,
      text: option?.text ?? cells[textAt] ?? '',
      details,
      box: null,
    };
  });
  const isLettered = options.every(({ key, isKeyed }, r) => isKeyed && key === letterAt(r));
  const isDistinct = new Set(options.map(({ key }) => key)).size === options.length;
  const explicit = named && options.every(({ isKeyed }) => isKeyed);
  return (named || isLettered) && isDistinct
    ? { from: line.index, to: (rows.at(-1) as Line).index + 1, options, explicit }
    : null;
};

const inlineLabel = perTerms(
  (terms) =>
    new RegExp(
      String.raw`(?<=^|[\s:：?？、])(?:\*\*)?(?:(${terms.pattern('option')}) ([a-h])(?:\*\*)?[:：]|[(（]?([a-h])[)）])(?:\*\*)? ?`,
      'gi',
    ),
);

/** "Options: (a) keep it; (b) change it." */
export function inlineOptions(content: string, terms: Terms): Omit<OptionGroup, keyof Span> | null {
  if (!/b(?:\*\*)?[)）:：]/i.test(content)) return null;
  const labels: RegExpExecArray[] = [];
  for (const found of content.matchAll(inlineLabel(terms)))
    if ((found[2] ?? found[3])?.toUpperCase() === letterAt(labels.length)) labels.push(found);
  if (labels.length < 2) return null;
  let after = '';
  const options = labels.map((label, i) => {
    let text = content.slice(label.index + label[0].length, labels[i + 1]?.index);
    const stop = i === labels.length - 1 ? /[.?。？]\s+(?=[^a-z])/.exec(text) : null;
    if (stop) [text, after] = [text.slice(0, stop.index), text.slice(stop.index + stop[0].length)];
    return {
      key: letterAt(i),
      text: text
        .trim()
        .replace(/[,;]? (?:or|ou|oder|o|vs\.?)$|[,;./|?、。]$/, '')
        .trim(),
      details: [],
      box: null,
    };
  });
  return {
    options,
    explicit: labels[0]?.[1] !== undefined,
    before: content.slice(0, labels[0]?.index).trim(),
    after,
  };
}

const inline: Finder = (reading, line) => {
  const found =
    line.role === 'text' && !line.content.startsWith('|') && inlineOptions(line.content, reading.terms);
  if (!found || isVerdict(reading, line) || readBox(line.content, 0)) return null;
  return {
    ...found,
    from: line.index,
    to: line.index + 1,
    explicit: found.explicit || isOneOf(reading.field(line), 'options'),
  };
};

const FINDERS = [underLabel, labelled, tabled, inline];

export function findOptionGroups(reading: Reading, { from, to }: Span): OptionGroup[] {
  const groups: OptionGroup[] = [];
  for (let index = from; index < to; index += 1) {
    const line = reading.line(index);
    if (line.role !== 'text' && line.role !== 'heading') continue;
    for (const find of FINDERS) {
      const group = find(reading, line, to);
      if (!group) continue;
      groups.push(group);
      index = group.to - 1;
      break;
    }
  }
  return groups;
}
