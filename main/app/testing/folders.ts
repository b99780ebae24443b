import fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { localDay } from '../../../shared/days';
import { tempFolder } from '../../folder/testing/workspace';
import { createApp } from '../index';
import { loadPreferences } from '../preferences';

export const TODAY = localDay();
export const PLAN = `${TODAY}.md`;
export const asking = (...questions: string[]) =>
  `## Decisions\n${questions.map((question) => `\n### ${question}\n\n- Option A: Yes\n- Option B: No\n`).join('')}`;
export const until = (read) => expect.poll(read, { timeout: 30_000 });

/** The services behind a window or a server that follows these folders. The test mocks the workers. */
export async function following(
  folders: string[],
  { settings = {}, target = null, isServer = false, home = null } = {},
) {
  if (!home) {
    home = tempFolder();
    fs.writeFileSync(join(home, 'settings.json'), JSON.stringify({ version: 1, folders, ...settings }));
  }
  const [announced, events] = [[], []];
  const desktop = isServer ? null : { apply() {}, announce: (arrivals) => announced.push(...arrivals) };
  const app = createApp({ home, preferences: await loadPreferences(home), desktop, target });
  app.onEvent((name, payload) => events.push({ name, payload }));
  onTestFinished(() => app.close());
  async function call(name: string, request: unknown = null) {
    const reply = await app.dispatch(name, request);
    if (!reply.ok) throw new Error(reply.message);
    return reply.value;
  }
  const callIn = (folder: string, name: string, request: unknown = null) =>
    call('folder.call', { folder, name, request });
  const state = () => call('app.state');
  async function rows() {
    await until(async () => {
      const [counts, { folders }] = [await call('folders.counts', { today: TODAY }), await state()];
      return folders.every(({ root, problem }) => problem || counts[root]?.isRead);
    }).toBe(true);
    return call('items.inbox', { today: TODAY });
  }
  return {
    ...{ app, home, announced, events, call, callIn, state, rows },
    roots: async () => (await state()).folders.map(({ root }) => root),
    texts: async () => (await rows()).map(({ text }) => text).sort(),
    answer: ({ folder, path, id }) =>
      callIn(folder, 'plan.act', { path, intent: { type: 'decide', id, answer: 'Option A' } }),
    async write(folder: string, path: string, text: string) {
      fs.writeFileSync(join(folder, path), text);
      await callIn(folder, 'folder.rescan');
    },
  };
}
