import type { Source } from '../../../blocks/source';
import { nextFilled, type Span } from '../../../outline/lines';
import { corrected } from './corrected';
import type { Finder, OptionGroup } from './group';
import { inline, inlineBoxes } from './inline';
import { labelled, listedOptions } from './lists';
import { tabled } from './table';

/** A plain list under an "Options:" label. */
const underLabel: Finder = (source, line, limit) => {
  const isLabel = line.content.length < 32 && source.terms.is(line.content, 'options');
  const first = source.lines[nextFilled(source.lines, line.index + 1, limit)];
  if (!isLabel || !first || first.index >= limit) return null;
  if (line.marker && first.markerAt <= line.markerAt) return null;
  const group =
    labelled(source, first, limit) ?? tabled(source, first, limit) ?? listedOptions(source, first, limit);
  return group && { ...group, from: line.index };
};

const FINDERS = [corrected, underLabel, labelled, tabled, inlineBoxes, inline];

export function findOptionGroups(source: Source, { from, to }: Span): OptionGroup[] {
  const groups: OptionGroup[] = [];
  for (let index = from; index < to; index += 1) {
    const line = source.line(index);
    if (line.role !== 'text' && line.role !== 'heading') continue;
    for (const find of FINDERS) {
      const group = find(source, line, to);
      if (!group) continue;
      groups.push(group);
      index = group.to - 1;
      break;
    }
  }
  return groups;
}
