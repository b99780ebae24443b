import { nextFilled, type Span } from '../../lines';
import type { Reading } from '../../reading';
import type { Finder, OptionGroup } from './group';
import { inline } from './inline';
import { labelled, listedOptions } from './lists';
import { tabled } from './table';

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
