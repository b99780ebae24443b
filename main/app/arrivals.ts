import type { PlanDocument } from '../../shared/api/plans';
import { judgeFile } from '../folder/reading/survey';
import type { PlanFolder } from '../folder/types';

/** A decision or draft that has just appeared, and needs the user. */
export interface Arrival {
  path: string;
  itemId: string;
  type: 'decision' | 'draft';
  text: string;
}

/**
 * The last-written plans are read up front, so that their first change can already be compared. Only a few:
 * they share the parser with the plan on screen, and the folder follows only so many plans closely.
 */
const PRIMED = 5;

function candidatesOf({ path, plan }: PlanDocument): (Arrival & { open: boolean })[] {
  return [
    ...(plan?.decisions ?? []).map(({ id, type, question, answer }) => {
      return { path, itemId: id, type, text: question, open: answer === null };
    }),
    ...(plan?.drafts ?? []).map(({ id, type, to, subject, body, state }) => {
      const text = [to, subject ?? body.split('\n', 1)[0]].filter(Boolean).join(': ');
      return { path, itemId: id, type, text, open: state === 'ready' };
    }),
  ];
}

/** Reports what arrives in a folder from now on. Returns the way to stop. */
export function watchArrivals(folder: PlanFolder, report: (arrivals: Arrival[]) => void): () => void {
  // Null for a file that was here already, but has not been read.
  const known = new Map<string, Set<string> | null>();
  let stopped = false;

  async function look(path: string): Promise<void> {
    const candidates = await folder.read(path).then(candidatesOf, () => []);
    const before = known.get(path);
    known.set(path, new Set([...(before ?? []), ...candidates.map(({ itemId }) => itemId)]));
    const arrivals = candidates.filter(({ itemId, open }) => open && before !== null && !before?.has(itemId));
    if (arrivals.length === 0) return;
    const judged = await judgeFile(folder.root, path, folder.contract().rules).catch(() => null);
    if (judged?.role === 'plan' && !stopped) report(arrivals);
  }

  async function prime(): Promise<void> {
    const files = await folder.list().catch(() => []);
    for (const { path } of files) known.set(path, null);
    for (const { path } of files.toSorted((a, b) => b.modified - a.modified).slice(0, PRIMED))
      await look(path);
  }

  let queue = prime();
  const stopListening = folder.onChange((change) => {
    if (change.type === 'moved') known.set(change.to, known.get(change.from) ?? null);
    if (change.type === 'plan') queue = queue.then(() => look(change.path));
  });
  return () => {
    stopped = true;
    stopListening();
  };
}
