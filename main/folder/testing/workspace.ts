import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { makeTempFolder, type Files } from '../../../e2e/support/files';
import { itemsOf } from '../../../shared/plan/items';
import { openFolder } from '../index';
import type { FolderChange, FolderOptions } from '../types';
import { PLAN } from './plan';

export { PLAN };

export const eventually = <Value>(look: () => Value) => expect.poll(look, { timeout: 60_000, interval: 10 });

export function tempFolder(files?: Files) {
  const folder = makeTempFolder(files);
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** An open folder with a `plan.md`, and the means to play both the user and the agent. */
export async function workspace(files: Files = { 'plan.md': PLAN }, options: Partial<FolderOptions> = {}) {
  const [root, home] = [tempFolder(files), tempFolder()];
  const open = async (at = root) => {
    const opened = await openFolder(at, { home, ...options });
    onTestFinished(() => opened.close());
    return opened;
  };
  const folder = await open();
  const file = path.join(root, 'plan.md');
  const changes: FolderChange[] = [];
  folder.onChange((change) => changes.push(change));

  async function target(words: string) {
    const { plan } = await folder.read('plan.md');
    const { id, rev } = itemsOf(plan).find((item) =>
      (item.text ?? item.question ?? item.body).includes(words),
    );
    return { id, seen: rev };
  }

  return {
    ...{ root, home, file, folder, changes, open, target },
    text: () => fs.readFileSync(file, 'utf8'),
    write: (content: string | Uint8Array) => fs.writeFileSync(file, content),
    edit: (from: string, to: string) =>
      fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(from, to)),
    read: () => folder.read('plan.md'),
    click: async (words: string, action) => folder.act('plan.md', { ...action, ...(await target(words)) }),
    undo: () => folder.reverse('plan.md', 'undo'),
    redo: () => folder.reverse('plan.md', 'redo'),
  };
}
