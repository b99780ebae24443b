import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { tempFolder } from '../../folder/testing/workspace';
import { startFakeSlack } from '../../slack/testing/fake-slack';
import { openApp } from './app';

/** How the releases name a path's data. Spelled out, so that a change to `digest` fails the tests. */
const nameOf = (path: string) => createHash('sha256').update(path).digest('hex').slice(0, 20);

/** The data is filed by absolute path, so a copy must be filed again. Nothing but the path is touched. */
function refile(home: string, from: string, to: string) {
  const move = (folder, path) => {
    const [before, after] = [from + path, join(to, path)].map((each) => join(home, folder, nameOf(each)));
    if (fs.existsSync(before)) fs.renameSync(before, after);
  };
  move('folders', '');
  for (const name of fs.readdirSync(to)) move('journal/v1', `/${name}`);
  const paths = new RegExp(`"${from}([^"]*)"`, 'g');
  for (const name of fs.readdirSync(home, { recursive: true })) {
    if (!/\.jsonl?$/.test(name)) continue;
    const text = fs.readFileSync(join(home, name), 'utf8');
    fs.writeFileSync(
      join(home, name),
      text.replace(paths, (_, path) => JSON.stringify(join(to, path))),
    );
  }
}

/** A copy of the plan folder and data folder that a release left, whose plans stood in `writtenIn`. */
export async function openReleased(release: string, writtenIn: string, desktop = null) {
  const base = tempFolder();
  const [root, home] = [join(base, 'plans'), join(base, 'home')];
  fs.cpSync(join(import.meta.dirname, '../fixtures', release), base, { recursive: true });
  refile(home, writtenIn, root);
  const slack = await startFakeSlack();
  for (const [name, value] of Object.entries(slack.env)) vi.stubEnv(name, value);
  onTestFinished(async () => {
    await slack.close();
    vi.unstubAllEnvs();
  });
  const { call } = await openApp(home, root, desktop);
  return { root, home, slack, call, read: (path: string) => fs.promises.readFile(join(root, path), 'utf8') };
}
