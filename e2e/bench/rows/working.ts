import { renameSync, watch, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { alone, amount, p95, withinMargin } from '../figures';
import { openPlan } from '../plans';
import type { Row } from '../setting';
import { FIRST_BOX, openApp, openEmpty, type Window } from '../window';

const FRAME_MS = 1000 / 60;
const QUERIES = ['review the budget', 'certificate rena', 'waiting customer', '会議'];

/** Between two samples. It varies, so that they do not keep step with the frames. */
const pause = (round: number) => sleep(300 + ((round * 7) % 17));

async function settled(window: Window): Promise<void> {
  await window.indexed();
  await sleep(2_000);
}

export const save: Row = async (setting) => {
  const archive = await setting.archive();
  async function saveToPaint(window: Window): Promise<number> {
    const samples = [];
    await window.page('shown', 'body', 'revision 0 ');
    for (let revision = setting.scaled(30); revision >= 0; revision--) {
      const text = openPlan(setting.today, revision);
      const shown = window.page('shown', 'body', `revision ${revision} `);
      await pause(revision);
      const saved = Date.now();
      writeFileSync(`${archive.file}.tmp`, text);
      renameSync(`${archive.file}.tmp`, archive.file);
      samples.push((await shown) - saved);
    }
    return p95(samples);
  }
  const baseline = await openEmpty(setting.scratch, archive.file).use(saveToPaint);
  const ours = await openApp(archive).use((window) => settled(window).then(() => saveToPaint(window)));
  const line = withinMargin(30, { what: 'A save, to paint (p95)', ours, baseline, against: 'raw text' });
  return [{ ...line, target: `${line.target}, under 100 ms`, met: line.met && ours < 100 }];
};

function nextWrite(folder: string, file: string): Promise<void> {
  return new Promise((resolve) => {
    const watcher = watch(folder, (_, name) => {
      if (name !== basename(file)) return;
      resolve();
      watcher.close();
    });
  });
}

export const click: Row = async (setting) => {
  const archive = await setting.archive();
  return openApp(archive).use(async (window) => {
    await settled(window);
    const toPaint: number[] = [];
    let late = 0;
    // An even number of ticks leaves the file as it was.
    for (let round = 0; round < 2 * setting.scaled(15); round++) {
      const mouse = { ...(await window.page('centreOf', FIRST_BOX)), button: 'left', clickCount: 1 };
      const [ticked, written] = [window.page('tick', FIRST_BOX), nextWrite(archive.folder, archive.file)];
      await pause(round);
      await window.input({ type: 'mouseDown', ...mouse }, { type: 'mouseUp', ...mouse });
      const { clicked, painted, inNextFrame } = await ticked;
      toPaint.push(painted - clicked);
      if (!inNextFrame) late++;
      await written;
    }
    // A click waits up to one frame for the next to begin, and that one must not run long.
    const isPrompt = late === 0 && p95(toPaint) <= 2 * FRAME_MS;
    return [
      {
        ...alone('A click, to paint (p95)', amount(p95(toPaint)), 'the next frame', isPrompt),
        baseline: `one frame: ${amount(FRAME_MS)}`,
        result: `${toPaint.length - late} of ${toPaint.length} in the next frame`,
      },
    ];
  });
};

export const search: Row = async (setting) =>
  openApp(await setting.archive()).use(async (window) => {
    await settled(window);
    await window.input({ type: 'keyDown', keyCode: '/' }, { type: 'keyUp', keyCode: '/' });
    await window.page('shown', '[aria-busy=false] input:focus');
    const samples = [];
    for (const query of QUERIES) {
      await window.page('selectAll');
      for (const keyCode of query) {
        const answered = window.page('keyToResults');
        await sleep(120);
        await window.input({ type: 'char', keyCode });
        samples.push(await answered);
      }
    }
    return [alone('Search, for each key (p95)', amount(p95(samples)), 'under 20 ms', p95(samples) < 20)];
  });
