import type { PlanDocument } from '../../shared/api/plans';
import { itemsOf } from '../../shared/plan/items';
import { plainText } from '../../shared/plan/rich';
import type { Plan } from '../../shared/plan/types';
import { digest } from '../disk/digest';
import type { Looks } from './looks';
import type { JournalEntry } from './types';

/** By the id of an item or a section. */
type Fingerprints = Map<string, string>;

function fingerprintsOf(plan: Plan): Fingerprints {
  const sections = plan.sections.filter((section) => section.itemId === null);
  return new Map([
    ...sections.map(({ id, content }) => [id, digest(plainText(content).replace(/\s+/g, ''))] as const),
    ...itemsOf(plan).map(({ id, rev }) => [id, rev] as const),
  ]);
}

export const withSeen = (looks: Looks, plan: Plan): Looks => ({ ...looks, seen: [...fingerprintsOf(plan)] });

/**
 * The items and sections to highlight as new or changed. A first look has none, and the user's own edits
 * never count.
 */
export function freshIn(plan: Plan, looks: Looks, entries: JournalEntry[]): PlanDocument['fresh'] {
  if (!looks.seen) return {};
  const seen = new Map(looks.seen);
  const own = new Map(entries.map(({ target }) => [target.id, target.seen]));
  const renamed = itemsOf(plan).filter(
    ({ id, rev, aliases }) =>
      aliases && [id, ...aliases].some((name) => [rev, ...aliases].includes(seen.get(name) ?? '')),
  );
  const known = new Set(renamed.map(({ id }) => id));
  const fresh = [...fingerprintsOf(plan)].filter(
    ([id, print]) => seen.get(id) !== print && own.get(id) !== print && !known.has(id),
  );
  return Object.fromEntries(fresh.map(([id]) => [id, seen.has(id) ? 'changed' : 'new']));
}
