import { existsSync, watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Presence } from '../../../shared/api/presence';
import { withLock } from '../../disk/lock';
import type { PlanFolder } from '../../folder/types';
import { journalDirOf } from '../../journal/directory';
import { inspectJournal } from '../../journal/journal';
import { journalsSince } from '../../journal/recent';
import { actionsInForce } from '../../journal/in-force';
import type { JournalEntry } from '../../journal/types';
import { KEPT_MS, presenceDirOf } from '../../presence/records';
import { makePrivateDirectory } from '../../store/files';
import { LAUNCHERS } from '../setup/launcher-names';
import { describePresence } from './describe';

export interface FollowedPresence {
  current(): Promise<Presence>;
  stop(): Promise<void>;
}

/** A hook writes several records in a row. */
const SETTLE_MS = 150;
/** The end of a process makes no file event, so a living agent is looked for at this interval. */
const LIFE_CHECK_MS = 3_000;

const answersIn = (journal: JournalEntry[]): JournalEntry[] =>
  actionsInForce(journal)
    .map(({ entry }) => entry)
    .filter(({ intent, recorded }) => intent.type === 'decide' && Date.now() - recorded < KEPT_MS);

/**
 * Tracks the state of one folder's agents. While no agent is running, it does nothing until a file changes.
 */
export function followPresence(
  folder: PlanFolder,
  home: string,
  onChange: (presence: Presence) => void,
): FollowedPresence {
  const answers = new Map<string, JournalEntry[]>();
  const changedPaths = new Set<string>();
  let presence: Presence = { root: folder.root, agents: [], blocked: [], answers: [] };
  let watcher: FSWatcher | undefined;
  let settling: NodeJS.Timeout | undefined;
  let lifeCheck: NodeJS.Timeout | undefined;
  let isStopped = false;

  async function start(): Promise<void> {
    const journals = await journalsSince(folder.root, home, Date.now() - KEPT_MS, async () => []);
    for (const [path, journal] of journals) answers.set(path, answersIn(journal));
    await makePrivateDirectory(presenceDirOf(home));
    watcher = watch(presenceDirOf(home), { persistent: false }, lookSoon).on('error', () => {});
  }

  async function readAnswers(path: string): Promise<void> {
    const file = await folder.resolve(path).catch(() => null);
    // A click writes its plan before its journal, and holds the plan's lock until both are done.
    const journal = file && (await withLock(home, file, () => inspectJournal(journalDirOf(home, file))));
    const entries = journal ? answersIn(journal.entries) : [];
    if (entries.length > 0) answers.set(path, entries);
    else answers.delete(path);
  }

  async function look(): Promise<void> {
    if (isStopped) return;
    for (const path of changedPaths) if (changedPaths.delete(path)) await readAnswers(path);
    const before = presence;
    const isConnected = existsSync(join(folder.root, LAUNCHERS.node));
    presence = await describePresence({ folder, home, answers, isConnected });
    clearTimeout(lifeCheck);
    if (isStopped) return;
    const isAnyLiving = presence.agents.some(({ state }) => state !== 'gone');
    if (isAnyLiving || !watcher) lifeCheck = setTimeout(lookSoon, LIFE_CHECK_MS).unref();
    if (!isDeepStrictEqual(presence, before)) onChange(presence);
  }

  // The plans stay usable whatever goes wrong here, and the next change tries again.
  let queue = start().catch(() => {});
  const lookNow = (): Promise<void> => (queue = queue.then(look).catch(() => {}));

  function lookSoon(): void {
    settling ??= setTimeout(() => {
      settling = undefined;
      void lookNow();
    }, SETTLE_MS).unref();
  }

  const stopListening = folder.onChange((change) => {
    if (change.type === 'moved') changedPaths.add(change.from).add(change.to);
    else if ('path' in change) changedPaths.add(change.path);
    lookSoon();
  });
  lookSoon();

  return {
    current: () => lookNow().then(() => presence),
    async stop() {
      isStopped = true;
      stopListening();
      await queue;
      watcher?.close();
      for (const timer of [settling, lifeCheck]) clearTimeout(timer);
    },
  };
}
