import { isBlank, isNumbered, itemEnd, nextFilled, trimmedEnd, type Line } from '../../lines';
import type { Reading } from '../../reading';
import { isQuestion } from '../../sections/region';
import { readBox } from '../../tasks/box';
import { isVerdict } from '../answer';
import type { Finder, OptionGroup, OptionSpan } from './group';
import { letterAt, nextKey, readOption, type OptionLine } from './line';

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
export const labelled: Finder = (reading, first, limit) => {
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
