import { join } from 'node:path';
import type { Contract } from '../../shared/contract/types';
import { findItem } from '../../shared/plan/items';
import { chaptersWith, readItems } from '../../shared/plan/read';
import type { PlanFacts, ReadOptions } from '../../shared/plan/types';
import { loadCorrectedContract } from '../contract/load';
import { dataHome } from '../disk/home';
import { decodeSource, readSource } from '../disk/source';
import type { JournalEntry } from '../journal/types';
import { withinTimeLimit } from '../parser/limits';

/** The plain words of an entry's item, which appear unchanged in the file whatever its markup. */
const wordsOf = ({ about }: JournalEntry): string[] => about?.text.match(/[A-Za-z]+/g) ?? [];

/** Reads only the chapters that hold these actions' items, or the whole plan if any is not found there. */
function readAround(text: string, options: ReadOptions, actions: JournalEntry[]): PlanFacts {
  const part = readItems(text, {
    ...options,
    chapters: chaptersWith(actions.map(wordsOf), text, options),
  });
  return actions.every(({ target }) => findItem(part, target).status === 'found')
    ? part
    : readItems(text, options);
}

/**
 * Reads a plan without a lock, and without marking it as seen. With `actions`, it may read only their
 * chapters, which is quicker for a hook.
 */
export async function readForAgent(
  root: string,
  path: string,
  known?: Contract,
  actions?: JournalEntry[],
): Promise<PlanFacts> {
  const contract = known ?? (await loadCorrectedContract(root, dataHome())).contract;
  const { text } = decodeSource(await readSource(join(root, path), 'the file'), 'the file');
  const options = { path, contract };
  return withinTimeLimit('the file', () =>
    actions ? readAround(text, options, actions) : readItems(text, options),
  );
}
