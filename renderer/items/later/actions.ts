import type { Row } from '../../../shared/api/items';
import type { Action } from '../../../shared/patch/types';
import { plural } from '../../../shared/plural';
import { DISMISSED } from '../../../shared/set-aside';
import { call } from '../../base/bridge';
import { write } from '../../base/store/actions';
import { reportError } from '../../base/store/errors';
import { journalStep, recordStep, stepOfParts } from '../../base/store/undo';
import type { Step } from '../../base/store/undo/types';
import { formatDay } from '../../base/ui/formatDay';

/** What Later and Drop act on: an item of a plan, or a row of the Inbox. Its `path` may name its folder. */
export type Aside = Pick<Row, 'path' | 'id' | 'rev' | 'type' | 'text' | 'lacks'> & {
  /** The item's state in its file, where that is known. */
  state?: string;
};

const LONGEST_NAME = 60;

export function nameAll(asides: Pick<Aside, 'text'>[]): string {
  const [only, second] = asides;
  if (!only || second) return plural(asides.length, 'item');
  const letters = [...only.text];
  return `"${letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : only.text}"`;
}

async function markInFile({ path, id, rev }: Aside, action: Action): Promise<Step | null> {
  const result = await write({ ...action, id, seen: rev }, path);
  return result?.entry ? journalStep(path, result.label, [result.entry]) : null;
}

/** `until` is a day or `DISMISSED`, and null brings it back. */
export async function keepBesideFile(
  { path, id }: Aside,
  until: string | null,
  label: string,
): Promise<Step> {
  const change = (to: string | null) => call('items.setAside', { path, id, until: to });
  const { before } = await change(until);
  return { label, undo: () => change(before), redo: () => change(until) };
}

/**
 * Puts items off or drops them, as one undo step. Where a file has a mark for that, it is written there for
 * the agent to see.
 */
function putAside(
  asides: Aside[],
  until: string | null,
  label: string,
  markFor: (aside: Aside) => Action | null,
): Promise<void> {
  async function doAll(): Promise<Step | null> {
    const parts: Step[] = [];
    for (const aside of asides) {
      const mark = markFor(aside);
      const step = await (mark
        ? markInFile(aside, mark)
        : keepBesideFile(aside, until, label).catch(reportError));
      if (step) parts.push(step);
    }
    const isWhole = parts.length === asides.length;
    return stepOfParts(isWhole ? label : `${label}, but only ${parts.length} of them`, parts);
  }
  return recordStep(doAll());
}

export function putOff(asides: Aside[], until: string): Promise<void> {
  const label = `Put off ${nameAll(asides)} until ${formatDay(until, 'short')}`;
  return putAside(asides, until, label, ({ type, lacks }) =>
    type === 'task' && !lacks?.includes('deferred') ? { type: 'set', state: 'deferred', until } : null,
  );
}

export function drop(asides: Aside[]): Promise<void> {
  return putAside(asides, DISMISSED, `Dropped ${nameAll(asides)}`, ({ type, lacks }) => {
    if (type === 'draft') return { type: 'skip' };
    return type === 'task' && !lacks?.includes('cancelled') ? { type: 'set', state: 'cancelled' } : null;
  });
}

/** How each state that Later or Drop writes is taken back. */
const WAYS_BACK: Record<string, Action> = {
  deferred: { type: 'set', state: 'open', until: null },
  cancelled: { type: 'set', state: 'open' },
  skipped: { type: 'unskip' },
};

export function bringBack(asides: Aside[]): Promise<void> {
  return putAside(
    asides,
    null,
    `Brought back ${nameAll(asides)}`,
    ({ state = '' }) => WAYS_BACK[state] ?? null,
  );
}
