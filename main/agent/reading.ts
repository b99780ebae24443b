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

/** Plain words stand in the file as they read. */
const wordsOf = ({ about }: JournalEntry): string[] => about?.text.match(/[A-Za-z]+/g) ?? [];

/** The chapters where these actions' items stand, if all are found there. Otherwise the whole plan. */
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
 * A plan as it stands. It takes no lock and leaves no trace. With `actions`, only their items and the warnings
 * are sure to be there, which spares a hook most of a long plan.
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
