import { plural } from '../../../shared/plural';
import { call } from '../../base/bridge';
import type { Step } from '../../base/store/undo/types';
import { byFolder, type Entry } from './entries';

const LONGEST_NAME = 60;

/** `"Call the bank"`, or `3 items`. */
export function nameRows(rows: { text: string }[], noun = 'item'): string {
  const text = rows.length === 1 ? rows[0]?.text : null;
  if (!text) return plural(rows.length, noun);
  return `"${text.length > LONGEST_NAME ? `${text.slice(0, LONGEST_NAME).trimEnd()}…` : text}"`;
}

/** Puts rows out of sight until a day or for good, or with null brings them back. No plan is changed. */
export async function setAsideStep(entries: Entry[], until: string | null, label = ''): Promise<Step> {
  const change = (to: (entry: Entry) => string | null) => async (): Promise<void> => {
    for (const [folder, own] of byFolder(entries))
      await call(
        'triage.change',
        { rows: Object.fromEntries(own.map((each) => [each.key, to(each)])) },
        folder,
      );
  };
  const [undo, redo] = [change((entry) => entry.until ?? null), change(() => until)];
  await redo();
  return { label, undo, redo, needsNoFolder: true };
}
