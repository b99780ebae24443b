import { Merge, Split } from 'lucide-react';
import type { Copy, Elsewhere, ItemPlace } from '../../../shared/api/items';
import { localDay } from '../../../shared/days';
import type { ItemCommands } from '../../base/store/command';
import { itemElsewhere, relate } from '../../base/store/elsewhere';
import { sayDay } from '../../base/ui/formatDay';

/**
 * The copy that "Not the same" separates from this one: the next towards the settled copy, or else the one
 * before.
 */
export function neighbourOf(place: ItemPlace, { copies, settled }: Elsewhere): Copy | undefined {
  const indexOf = (wanted?: ItemPlace): number =>
    copies.findIndex(({ path, id }) => path === wanted?.path && id === wanted.id);
  const at = indexOf(place);
  return copies[at === 0 || indexOf(settled) > at ? at + 1 : at - 1];
}

export const sameItemCommands: ItemCommands = ({ path, item }) => {
  const place = { path, id: item.id };
  const elsewhere = itemElsewhere(place);
  const [neighbour, lookAlike] = [elsewhere && neighbourOf(place, elsewhere), elsewhere?.lookAlike];
  const listed = ({ day }: { day: string }): string => `the one listed ${sayDay(day, localDay())}`;
  return [
    !!lookAlike && {
      label: `Same item as ${listed(lookAlike)}`,
      icon: Merge,
      isRare: true,
      run: () => relate(place, lookAlike, true),
    },
    !!neighbour && {
      label: `Not the same as ${listed(neighbour)}`,
      icon: Split,
      isRare: true,
      run: () => relate(place, neighbour, false),
    },
  ];
};
