import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { LastLook } from '../../shared/api/plans';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Format, Store } from '../store/types';

/** What the user has seen of a plan. */
export interface Looks {
  /** The plan's text at the last two looks, newest first. */
  looks: LastLook[];
  /** The id and fingerprint of each item and section, as last shown. Missing before the first look. */
  seen?: [string, string][];
}

const isText = (value: unknown): boolean => typeof value === 'string';

const format: Format<Looks> = {
  holds: 'Your last looks at a plan',
  version: 1,
  empty: { looks: [] },
  worth: 'minor',
  parse(json) {
    const { looks, seen } = json as Looks;
    const isSound =
      looks.every(({ time, text }) => time > 0 && isText(text)) &&
      (seen ?? []).every(([id, print]) => isText(id) && isText(print));
    return isSound ? { looks, seen } : null;
  },
};

const storeIn = (journalDir: string): Store<Looks> => ({ file: join(journalDir, 'looks.json'), format });

/** Earlier releases kept `seen` as a bare list in a file of its own. The next change takes it in, and removes it. */
const formerStoreIn = (journalDir: string): Store<Looks> => ({
  file: join(journalDir, 'seen.json'),
  format: { ...format, upgrade: (seen) => ({ looks: [], seen: seen ?? 0 }) },
});

const withFormer = (journalDir: string, kept: Looks): Looks =>
  kept.seen ? kept : { ...kept, seen: readStore(formerStoreIn(journalDir)).seen };

export function readLooks(journalDir: string): Looks {
  return withFormer(journalDir, readStore(storeIn(journalDir)));
}

export async function changeLooks(
  { home, journalDir }: { home: string; journalDir: string },
  change: (before: Looks) => Looks | Promise<Looks>,
): Promise<void> {
  const former = formerStoreIn(journalDir);
  await changeStore(home, storeIn(journalDir), (kept) => change(withFormer(journalDir, kept)));
  if (readStore(former).seen) await rm(former.file, { force: true });
}
