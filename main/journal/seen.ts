import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { PlanDocument } from '../../shared/api/plans';
import { itemsOf } from '../../shared/plan/items';
import { plainText } from '../../shared/plan/rich';
import type { Plan } from '../../shared/plan/types';
import { writeAtomic } from '../disk/atomic';
import { digest } from '../disk/digest';
import { makePrivateDirectory } from './directory';
import type { JournalEntry } from './types';

/** By the id of an item or a section. */
type Fingerprints = Map<string, string>;

const fileIn = (journalDir: string): string => join(journalDir, 'seen.json');

function fingerprintsOf(plan: Plan): Fingerprints {
  const sections = plan.sections.filter((section) => section.itemId === null);
  return new Map([
    ...sections.map(({ id, content }) => [id, digest(plainText(content).replace(/\s+/g, ''))] as const),
    ...itemsOf(plan).map(({ id, rev }) => [id, rev] as const),
  ]);
}

export async function rememberSeen(journalDir: string, plan: Plan): Promise<void> {
  await makePrivateDirectory(journalDir);
  await writeAtomic(fileIn(journalDir), JSON.stringify([...fingerprintsOf(plan)]));
}

/** Null before the first look, and when the record is damaged. */
export async function readSeen(journalDir: string): Promise<Fingerprints | null> {
  try {
    return new Map(JSON.parse(await readFile(fileIn(journalDir), 'utf8')) as [string, string][]);
  } catch {
    return null;
  }
}

/** Nothing stands out on a first look, nor does what the user wrote, or saw under an earlier name. */
export function freshIn(
  plan: Plan,
  seen: Fingerprints | null,
  entries: JournalEntry[],
): PlanDocument['fresh'] {
  if (!seen) return {};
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
