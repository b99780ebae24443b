import type { Entry } from './reading';
import { plainText } from './rich';
import type { Region } from './sections/region';

/** FNV-1a with a final mix, as `length` base-36 digits. Twins are numbered, so a collision is harmless. */
function hash(text: string, length: number): string {
  let state = 0x811c9dc5;
  for (let i = 0; i < text.length; i += 1) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  state = Math.imul(state ^ (state >>> 15), 0x85ebca6b);
  return ((state ^ (state >>> 13)) >>> 0).toString(36).padStart(length, '0').slice(-length);
}

function groupBy<T>(values: T[], keyOf: (value: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const value of values) {
    const key = keyOf(value);
    const group = groups.get(key);
    if (group) group.push(value);
    else groups.set(key, [value]);
  }
  return groups;
}

export function nameSections(regions: Region[]): Map<Region, string> {
  const ids = new Map<Region, string>();
  for (const [place, twins] of groupBy(regions, (region) => hash(region.place, 6)))
    for (const [i, region] of twins.entries()) ids.set(region, `s${place}${i > 0 ? `-${i + 1}` : ''}`);
  return ids;
}

/**
 * An id is a hash of the item's content and one of its place. Twins add their particulars, and exact
 * twins their position and count, so that an id from before a twin came or went finds nothing.
 */
export function nameItems(found: Entry[]): void {
  const letters = { task: 't', decision: 'q', draft: 'm' };
  const contentId = ({ item, content }: Entry): string => letters[item.type] + hash(content, 6);
  const placeId = ({ region, parent }: Entry): string => hash(`${region.place}/${parent?.content ?? ''}`, 3);
  const particularsId = ({ item, particulars = '' }: Entry): string =>
    hash(item.type === 'task' ? plainText(item.details) : particulars, 6);
  for (const [content, alike] of groupBy(found, contentId))
    for (const [place, twins] of groupBy(alike, placeId))
      for (const [particulars, exact] of groupBy(twins, particularsId))
        for (const [i, { item }] of exact.entries()) {
          const position = exact.length > 1 ? `-${i + 1}of${exact.length}` : '';
          item.id = content + place + (twins.length > 1 ? `-${particulars.slice(3)}${position}` : '');
          // What is unique in the file can be followed when it moves; the rest is tied to its place.
          if (item.type === 'task') item.rev = alike.length > 1 ? item.id : content;
          else item.rev = content + particulars + (alike.length > 1 ? position : '');
        }
}
