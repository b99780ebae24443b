import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { onTestFinished } from 'vitest';
import { addDays, localDay } from '../../../shared/days';
import { itemsOf } from '../../../shared/plan/items';
import { runCommand } from '../../app/testing/app';
import { workspace } from '../../folder/testing/workspace';
import { inboxOfFolders } from '../../open-items/many-folders';
import { FollowedArchive } from '../follow';
import { itemCalls } from '../item-calls';
import { Indexer } from './inline-indexer';

export const TODAY = localDay();
/** The name of the plan of so many days ago. */
export const day = (ago: number) => `${addDays(TODAY, -ago)}.md`;

export { draft, question, tasks } from '../../open-items/testing/plans';

/** A folder that a window follows, with the means to play the user, the agent and the commands. The test mocks `../indexer`. */
export async function days(files: Record<string, string>) {
  const { root, home, folder } = await workspace(files);
  const followed = await FollowedArchive.open(folder, home, { listingChanged() {}, itemsChanged() {} });
  onTestFinished(() => followed.close());
  const calls = {
    ...itemCalls({ home, folder: () => folder, emit() {} }, async () => followed),
    'items.inbox': {
      run: async ({ today }) => inboxOfFolders([(await followed.items()).rows(today)], today, home),
    },
  };

  async function settle() {
    do {
      await Promise.allSettled(Indexer.all);
      await setImmediate();
      await followed.items();
    } while (Indexer.all.size > 0);
  }
  await settle();
  const call = async (name: string, request = {}) =>
    settle().then(() => calls[name].run({ today: TODAY, ...request }));
  async function find(path: string, words = '') {
    const { plan } = await folder.read(path);
    return itemsOf(plan).find((item) => (item.text ?? item.question ?? item.body).includes(words));
  }
  const command = (...args: string[]) => runCommand(home, ...args);
  return {
    ...{ root, home, folder, followed, call, find, command },
    json: async (name: string, ...args: string[]) =>
      JSON.parse((await command(name, root, '--json', ...args)).stdout),
    inbox: async () => (await call('items.inbox')).map(({ text }) => text),
    async click(path: string, words: string, action) {
      const { id, rev } = await find(path, words);
      return folder.act(path, { ...action, id, seen: rev });
    },
    /** As the agent. Null removes the file. */
    async write(path: string, text: string | null) {
      fs.mkdirSync(dirname(join(root, path)), { recursive: true });
      if (text === null) fs.rmSync(join(root, path));
      else fs.writeFileSync(join(root, path), text);
      await folder.rescan();
    },
  };
}
