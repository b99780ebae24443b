import { CircleMinus, Clock, Undo2 } from 'lucide-react';
import { isStillOpen } from '../../../shared/elsewhere';
import { firstWordsOf } from '../../../shared/plan/items';
import { advanceFrom, stopOf } from '../../base/keys/stops';
import type { ItemCommands } from '../../base/store/command';
import { itemElsewhere } from '../../base/store/elsewhere';
import { openDialog } from '../../base/store/view';
import { bringBack, drop, nameAll, putOff, type Aside } from './actions';

/** Asks when, and puts them off until then. `onChosen` runs first, once the dialog has let go of the focus. */
export function askWhen(asides: Aside[], onChosen?: () => void): void {
  function choose(day: string): void {
    onChosen?.();
    void putOff(asides, day);
  }
  openDialog({ name: 'later', what: nameAll(asides), choose });
}

/** The two ways to put an item aside, and the way back. */
export const asideCommands: ItemCommands = ({ path, item }) => {
  const aside = { ...item, path, text: firstWordsOf(item) };
  const elsewhere = itemElsewhere(aside);
  const isOpen = isStillOpen(item, elsewhere && { [item.id]: elsewhere });
  const state = item.type === 'decision' ? null : item.state;
  const isDropped = state === 'cancelled' || state === 'skipped' || elsewhere?.isDismissed === true;
  const isPutOff = isOpen && (state === 'deferred' || elsewhere?.putOffUntil !== undefined);
  const dropKeys = item.type === 'task' ? ['#', 'c'] : ['#'];
  function moveOn(): void {
    const stop = stopOf(item.id);
    if (stop) advanceFrom(stop);
  }
  return [
    isOpen && { label: 'Later…', icon: Clock, keys: ['l', 'z'], run: () => askWhen([aside], moveOn) },
    isOpen && { label: 'Drop', icon: CircleMinus, keys: dropKeys, run: () => (void drop([aside]), moveOn()) },
    (isDropped || isPutOff) && {
      label: 'Bring back',
      icon: Undo2,
      keys: isDropped ? dropKeys : [],
      run: () => void bringBack([aside]),
    },
  ];
};
