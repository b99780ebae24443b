import { profileOf, type Profile } from '../../shared/matching/index';
import { pairUp } from '../../shared/matching/pairing';
import { plainOf } from '../../shared/plan/blocks/inline/plain';
import type { ItemFacts, PlanFacts } from '../../shared/plan/types';
import { aboutOf } from './about';
import { itemsLike } from './lookalikes';
import type { About, JournalEntry } from './types';

const profiled = ({ text }: About): { profile: Profile } => ({ profile: profileOf({ type: 'task', text }) });

const isCopyOf = (a: About, b: About): boolean => a.text === b.text && a.lines === b.lines;

/** Takes the first match out of a list. */
function take<Each>(list: Each[], matches: (each: Each) => boolean): Each | undefined {
  const at = list.findIndex(matches);
  return at < 0 ? undefined : list.splice(at, 1)[0];
}

/**
 * Finds the task or decision that an item has become, even if the agent has reworded it. The look-alikes that
 * stood beside it are matched first, so "Call Mira about the lease" is never taken for "Call Mira".
 */
export function heirOf(
  plan: PlanFacts,
  about: About,
  entry: JournalEntry,
  entries: JournalEntry[],
): ItemFacts | undefined {
  const free = itemsLike(plan, about).map((item) => ({ item, about: aboutOf(item) }));
  const later = free.length > 0 ? laterOnOthers(entry, entries) : [];
  const changed = lookalikesLeft(entry, later).filter(
    (other) => !take(free, (each) => isCopyOf(each.about, other)),
  );
  // Tasks that the user has since added or reworded to other words are ruled out.
  for (const { intent, about: written } of later)
    if (written && written.text !== about.text && ['add', 'reword'].includes(intent.type))
      take(free, (each) => each.about.text === written.text);
  const exact = free.find((each) => isCopyOf(each.about, about));
  if (exact || free.length === 0) return exact?.item;
  const own = profiled(about);
  const rest = free.map((each) => ({ ...each, ...profiled(each.about) }));
  return pairUp([...changed.map(profiled), own], rest).same.find(({ before }) => before === own)?.after.item;
}

/** What the user has done to other items since an entry. */
function laterOnOthers(entry: JournalEntry, entries: JournalEntry[]): JournalEntry[] {
  return entries
    .slice(entries.indexOf(entry) + 1)
    .filter(({ intent, target }) => ![target.id, 'id' in intent && intent.id].includes(entry.target.id));
}

/** An entry's look-alikes, less those that the user has since removed or reworded. */
function lookalikesLeft({ lookalikes = [] }: JournalEntry, later: JournalEntry[]): About[] {
  const left = [...lookalikes];
  for (const { intent, inverse } of later)
    if (['remove', 'reword'].includes(intent.type) && inverse && 'text' in inverse)
      take(left, ({ text }) => text === plainOf(inverse.text));
  return left;
}
