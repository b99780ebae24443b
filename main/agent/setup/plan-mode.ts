import { posix } from 'node:path';
import { NAME_OF_WORK } from '../../contract/classes/vocabulary';
import type { Edits } from './edits';
import { JsonText } from './json-text';
import { inJson } from './settings';

const [SHARED, PERSONAL] = ['.claude/settings.json', '.claude/settings.local.json'];
const KEY = ['plansDirectory'];

/** Whether Claude Code's plan mode writes its files inside the folder. */
export async function keepsPlans(edits: Edits): Promise<boolean> {
  for (const name of [SHARED, PERSONAL]) {
    try {
      if (new JsonText(await edits.read(name)).get(KEY)) return true;
    } catch {
      // Claude Code cannot use a file that cannot be read, either.
    }
  }
  return false;
}

/**
 * Makes plan mode save its plans beside the folder's others. The setting is Claude Code's, so removing
 * Plandeck leaves it.
 */
export async function keepPlans(edits: Edits, newPlans: string): Promise<void> {
  if (await keepsPlans(edits)) return;
  const folder = newPlans.includes(NAME_OF_WORK) ? posix.dirname(newPlans) : '.';
  const setting = inJson({}, (json) => json.set(KEY, folder === '.' ? 'plans' : folder));
  await edits.change(SHARED, (text) => setting(text, null));
}
