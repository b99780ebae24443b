import { readBox } from '../../../blocks/inline/box';
import { letterAt, nextKey, readOption, type OptionLine } from '../../../blocks/inline/option-line';
import { isQuestion } from '../../../blocks/inline/text-tests';
import type { Source } from '../../../blocks/source';
import { isBlank, isNumbered, itemEnd, nextFilled, trimmedEnd, type Line } from '../../../outline/lines';
import { isVerdict } from '../answer';
import type { Finder, OptionGroup, OptionSpan } from './group';

const levelOf = ({ content }: Line): number => /^#*/.exec(content)?.[0].length ?? 0;

/** What cannot be a part of the option above it. */
const ENDS_OPTION: ((source: Source, line: Line, option: Line) => unknown)[] = [
  (_, line) => line.role === 'rule',
  (_, line, option) =>
    line.role === 'heading' && (option.role !== 'heading' || levelOf(line) <= levelOf(option)),
  (_, line, option) => line.indent < option.indent || line.quote < option.quote,
  (source, line) => isVerdict(source, line) || readOption(line, source.terms),
  (_, line, option) => option.role !== 'heading' && (isQuestion(line.content) || readBox(line.content, 0)),
];

/**
 * Where the last option ends. No next option bounds it, so it keeps only the lines that are clearly its own.
 */
function lastOptionEnd(source: Source, line: Line, limit: number, spacious: boolean): number {
  if (line.marker) {
    const end = itemEnd(source.lines, line, limit);
    return (
      source.lines.slice(line.index + 1, end).find((inner) => isVerdict(source, inner) && !inner.marker)
        ?.index ?? end
    );
  }
  let end = line.index + 1;
  for (
    let next: Line | undefined;
    (next = source.lines[nextFilled(source.lines, end, limit)]) && next.index < limit;
  ) {
    const isWrapped = next.index === end && !next.marker;
    const isPoint = (next.marker && !isNumbered(next)) || next.indent > line.indent;
    if (!(spacious || isWrapped || isPoint) || ENDS_OPTION.some((ends) => ends(source, next as Line, line)))
      break;
    end =
      source.outline.fences.get(next.index)?.to ??
      source.outline.comments.get(next.index)?.to ??
      next.index + 1;
  }
  return end;
}

/** The key that some tools give to "Other", whatever came before it. */
const LAST_RESORT = 'X';

/** Lines, list items or headings that are labelled A, B, C or Option 1, Option 2. */
export const labelled: Finder = (source, first, limit) => {
  const { lines, terms } = source;
  const start = readOption(first, terms);
  if (!start || start.key !== nextKey(undefined, start.key)) return null;
  const found: [Line, OptionLine][] = [[first, start]];
  for (let index = first.index + 1, last = start; index < limit; index += 1) {
    const line = source.line(index);
    const option = readOption(line, terms);
    if (line.indent < first.indent && !isBlank(line)) break;
    if (!option || line.role !== first.role || line.indent > first.indent + 1) continue;
    const isNext = option.key === nextKey(last.key, '') || option.key === LAST_RESORT;
    if (!isNext || option.explicit !== start.explicit) break;
    found.push([line, (last = option)]);
  }
  const [lastLine] = found.at(-1) as [Line, OptionLine];
  if (found.length < 2) return null;
  const between = lines.slice(first.index + 1, found[1]?.[0].index);
  const spacious =
    first.role === 'heading' ||
    between.some((line, i) => !isBlank(line) && !line.marker && isBlank(between[i - 1]) && i > 0);
  const to = lastOptionEnd(source, lastLine, limit, spacious);
  const options = found.map(([line, option], i) => ({
    ...option,
    details: lines.slice(line.index + 1, found[i + 1]?.[0].index ?? to),
  }));
  return { from: first.index, to, options, explicit: start.explicit };
};

/** The items of a plain list, as options. */
export function listedOptions(source: Source, first: Line, limit: number): OptionGroup | null {
  const { lines } = source;
  const options: OptionSpan[] = [];
  let to = first.index;
  for (
    let line: Line | undefined = first;
    line && line.index < limit && line.role === 'text';
    line = lines[nextFilled(lines, to, limit)]
  ) {
    const isPeer = line.marker && line.markerAt === first.markerAt && isNumbered(line) === isNumbered(first);
    if (!isPeer || !line.content || (isVerdict(source, line) && options.length > 1)) break;
    const boxed = readBox(line.content, line.start + line.contentAt);
    to = lastOptionEnd(source, line, limit, false);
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
