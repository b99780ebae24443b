import { once } from 'node:events';
import fs from 'node:fs';
import { text as textOf } from 'node:stream/consumers';
import { openFolder } from '../../main/folder/index';
import { makeTempFolder, readText } from '../support/files';
import { bundled, startChild } from './child';
import { isWhole, NAME, PLAN, switchesOf } from './plan';
import { seeded } from './random';

const LATEST_KILL_MS = 3;

/** Kills a process as it writes, and carries on with the same file, journal and lock. */
export async function kills(count: number, seed: string) {
  const tally = {
    kills: 0,
    killsBeforeRename: 0,
    killsHoldingLock: 0,
    clicksLostUnreported: 0,
    corruptFiles: 0,
    strayFiles: 0,
  };
  const random = seeded(seed);
  const [root, home] = [makeTempFolder({ [NAME]: PLAN }), makeTempFolder()];
  const folder = await openFolder(root, { home });
  const switches = switchesOf((await folder.read(NAME)).plan);

  const script = await bundled('./victim.ts');

  for (; tally.kills < count; tally.kills++) {
    const states = switches.map((item) => item.isOn(readText(root, NAME)));
    const victim = await startChild(script, [root, home, `${seed} ${tally.kills}`]);
    const log = textOf(victim.stdout);
    await nextWrite(root);
    for (const until = performance.now() + random() ** 2 * LATEST_KILL_MS; performance.now() < until;);
    victim.kill('SIGKILL');
    await once(victim, 'exit');

    const lines = (await log).split('\n');
    // The action that was cut off may have been written or not. Every other one was confirmed.
    const cutOff = parseInt(lines.pop());
    for (const index of lines.map((line) => parseInt(line))) states[index] = !states[index];
    const text = readText(root, NAME);
    if (!isWhole(text)) tally.corruptFiles++;
    tally.clicksLostUnreported += switches.filter(
      (item, index) => index !== cutOff && item.isOn(text) !== states[index],
    ).length;
    if (fs.readdirSync(root).length > 1) tally.killsBeforeRename++;
    if (fs.readdirSync(`${home}/locks`).length > 0) tally.killsHoldingLock++;

    await folder.act(NAME, switches[0].intent(!switches[0].isOn(text)));
    tally.strayFiles += fs.readdirSync(root).length - 1;
  }
  await folder.close();
  for (const directory of [root, home, new URL('.', script)]) fs.rmSync(directory, { recursive: true });
  return tally;
}

/** Until a temporary file is there. */
async function nextWrite(root: string) {
  for await (const { filename } of fs.promises.watch(root)) {
    if (filename !== NAME) return;
  }
}
