import { once } from 'node:events';
import fs from 'node:fs';
import { text as textOf } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { openFolder } from '../../main/folder/index';
import { makeTempFolder, readText } from '../support/files';
import { bundled, startChild } from './child';
import { areWhole, DAYS, daysOf, ERRANDS, FILES, textsIn } from './days';
import { isWhole, NAME, PLAN, switchesOf } from './plan';
import { seeded } from './random';

const LATEST_KILL_MS = 3;
const LATEST_KILL_IN_MOVE_MS = 80;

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

/** Kills a process as it moves tasks. At the next look, each task must be in one plan, with all its lines. */
export async function killsInMoves(count: number, seed: string) {
  const tally = { kills: 0, killsBetweenWrites: 0, clicksLostUnreported: 0, corruptFiles: 0, falseAlarms: 0 };
  const random = seeded(seed);
  const [root, home] = [makeTempFolder(FILES), makeTempFolder()];
  const script = await bundled('./mover.ts');

  for (; tally.kills < count; tally.kills++) {
    const days = new Map(ERRANDS.map((n) => [n, daysOf(textsIn(root), n)[0]]));
    const victim = await startChild(script, [root, home, `${seed} ${tally.kills}`]);
    const log = textOf(victim.stdout);
    await nextWrite(root);
    await sleep(random() ** 2 * LATEST_KILL_IN_MOVE_MS);
    victim.kill('SIGKILL');
    await once(victim, 'exit');

    const moved = (await log).split('\n').map((line) => parseInt(line));
    const cutOff = moved.pop();
    for (const n of moved) days.set(n, 1 - days.get(n));
    if (daysOf(textsIn(root), cutOff).length > 1) tally.killsBetweenWrites++;
    const folder = await openFolder(root, { home });
    for (const name of DAYS) tally.falseAlarms += (await folder.read(name)).lost.length;
    await folder.close();

    const texts = textsIn(root);
    if (!areWhole(texts) || ERRANDS.some((n) => daysOf(texts, n).length !== 1)) tally.corruptFiles++;
    tally.clicksLostUnreported += ERRANDS.filter(
      (n) => n !== cutOff && daysOf(texts, n)[0] !== days.get(n),
    ).length;
  }
  for (const directory of [root, home, new URL('.', script)]) fs.rmSync(directory, { recursive: true });
  return tally;
}

/** Until a temporary file is there. */
async function nextWrite(root: string) {
  for await (const { filename } of fs.promises.watch(root)) {
    if (filename !== NAME) return;
  }
}
