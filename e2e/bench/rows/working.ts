import { closeSync, fsyncSync, openSync, readFileSync, renameSync, watch, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { alone, amount, p95, timed, withinMargin, withinRatio } from '../figures';
import { openPlan } from '../plans';
import type { Row } from '../setting';
import { FIRST_BOX, openApp, openEmpty, type Window } from '../window';

import { markdownItOn } from './commands';

const FRAME_MS = 1000 / 60;
const QUERIES = ['review the budget', 'certificate rena', 'waiting customer', '会議'];

/** Between two samples. It varies, so that they do not keep step with the frames. */
const pause = (round: number) => sleep(300 + ((round * 7) % 17));

async function settled(window: Window): Promise<void> {
  await window.indexed();
  await sleep(2_000);
}

export const save: Row = (setting) =>
  setting.atEachSize(async (archive) => {
    async function saveToPaint(window: Window): Promise<number> {
      const samples = [];
      await window.page('shown', 'body', 'revision 0 ');
      for (let revision = setting.scaled(60); revision >= 0; revision--) {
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
  });

function bareWrite(file: string, bytes: Buffer): void {
  const handle = openSync(`${file}.tmp`, 'w');
  writeFileSync(handle, bytes);
  fsyncSync(handle);
  closeSync(handle);
  renameSync(`${file}.tmp`, file);
}

function nextWrite(folder: string, file: string): Promise<number> {
  return new Promise((resolve) => {
    const watcher = watch(folder, (_, name) => {
      if (name !== basename(file)) return;
      resolve(Date.now());
      watcher.close();
    });
  });
}

export const click: Row = (setting) =>
  setting.atEachSize((archive) =>
    openApp(archive).use(async (window) => {
      await settled(window);
      const bytes = readFileSync(archive.file);
      const [toPaint, toDisk, bare] = [[], [], []] as number[][];
      let late = 0;
      // An even number of ticks leaves the file as it was.
      for (let round = 0; round < 2 * setting.scaled(30); round++) {
        const mouse = { ...(await window.page('centreOf', FIRST_BOX)), button: 'left', clickCount: 1 };
        const [ticked, written] = [window.page('tick', FIRST_BOX), nextWrite(archive.folder, archive.file)];
        await pause(round);
        await window.input({ type: 'mouseDown', ...mouse }, { type: 'mouseUp', ...mouse });
        const { clicked, painted, inNextFrame } = await ticked;
        toPaint.push(painted - clicked);
        toDisk.push((await written) - clicked);
        if (!inNextFrame) late++;
        await pause(round);
        bare.push(await timed(() => bareWrite(join(setting.scratch, 'bare.md'), bytes)));
      }
      const result = `${toPaint.length - late} of ${toPaint.length} in the next frame`;
      // A click waits up to one frame for the next to begin, and that one must not run long.
      const isPrompt = late === 0 && p95(toPaint) <= 2 * FRAME_MS;
      const against = 'write, fsync and rename';
      return [
        {
          ...alone('A click, to paint (p95)', amount(p95(toPaint)), 'the next frame', isPrompt),
          baseline: `one frame: ${amount(FRAME_MS)}`,
          result,
        },
        withinMargin(15, { what: 'A click, to disk (p95)', ours: p95(toDisk), baseline: p95(bare), against }),
      ];
    }),
  );

export const search: Row = (setting) =>
  setting.atEachSize((archive) =>
    openApp(archive).use(async (window) => {
      await settled(window);
      const ready = await timed(async () => {
        await window.input({ type: 'keyDown', keyCode: '/' }, { type: 'keyUp', keyCode: '/' });
        await window.page('shown', '[aria-busy=false] input:focus');
      });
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
      const baseline = await markdownItOn(archive.folder, archive.home)();
      const what = 'Search, from opening it to ready';
      return [
        alone('Search, for each key (p95)', amount(p95(samples)), 'under 20 ms', p95(samples) < 20),
        withinRatio(archive.count === 3650 ? 0.3 : null, {
          what,
          ours: ready,
          baseline,
          against: 'markdown-it on all',
        }),
      ];
    }),
  );
