import fs from 'node:fs';
import path from 'node:path';
import { openFolder } from '../../main/folder/index';
import { PlandeckError } from '../../shared/errors';
import { makeTempFolder } from '../support/files';
import { nextMessage, startChild } from './child';
import { areWhole, DAYS, daysOf, ERRANDS, errandsOf, FILES, targetOf, textsIn } from './days';
import { agentLine } from './plan';
import { seeded } from './random';

/** Each change is to a pair of neighbours of its own, so that what it should leave does not depend on the others. */
const CHANGES = {
  move: {
    make: (folder, day, [task]) => folder.transfer(DAYS[day], { task, to: DAYS[1 - day] }),
    holds: (texts, day, [n]) => daysOf(texts, n).join() === String(1 - day),
  },
  reorder: {
    make: (folder, day, [task, other]) =>
      folder.act(DAYS[day], { type: 'move', side: 'below', other, ...task }),
    holds: (texts, day, [n, other]) =>
      texts[day].indexOf(`Errand ${n}`) > texts[day].indexOf(`Errand ${other}`),
  },
  note: {
    make: (folder, day, [task], [n]) => folder.act(DAYS[day], { type: 'note', text: `On ${n}`, ...task }),
    holds: (texts, day, [n]) => texts[day].split(`Errand ${n}`)[1].split('Errand')[0].includes(`On ${n} — `),
  },
};

/** Moves, reorders and leaves notes while another process writes both plans. Each round ends with Restore all. */
export async function shuffle(style: string, actions: number, seed: string, pause = '10') {
  const tally = {
    ...{ actions: 0, refused: 0, agentLines: 0, agentLinesLost: 0 },
    ...{ clicksDropped: 0, clicksLostUnreported: 0, corruptFiles: 0 },
  };
  const random = seeded(seed);
  const agent = await startChild('./agent.ts', [style, `agent ${seed}`, pause]);
  try {
    while (tally.actions < actions) await round(agent, actions, random, tally);
  } finally {
    agent.kill();
  }
  return tally;
}

async function round(agent, until: number, random: () => number, tally) {
  const [root, home] = [makeTempFolder(FILES), makeTempFolder()];
  const folder = await openFolder(root, { home });
  const pairs = [];
  for (const day of [0, 1])
    for (const n of errandsOf(day).filter((n) => n % 2 === 0)) {
      const targets = [await targetOf(folder, day, n), await targetOf(folder, day, n + 1)];
      pairs.push({ day, numbers: [n, n + 1], targets, turn: random() });
    }

  const made = [];
  let span = 50;
  for (const [at, { day, numbers, targets }] of pairs.sort((a, b) => a.turn - b.turn).entries()) {
    if (tally.actions >= until) break;
    const change = Object.values(CHANGES)[at % 3];
    const started = performance.now();
    agent.send({ file: path.join(root, DAYS[change === CHANGES.move ? Math.round(random()) : day]), span });
    try {
      await change.make(folder, day, targets, numbers);
      made.push((texts) => change.holds(texts, day, numbers));
      tally.actions++;
    } catch (error) {
      if (!(error instanceof PlandeckError) || error.code !== 'refused' || ++tally.refused > until)
        throw error;
    }
    span = Math.min(span * 1.5, performance.now() - started);
  }
  agent.send({ file: null });
  const { written } = await nextMessage(agent);
  await folder.close();

  const broken = () => made.filter((holds) => !holds(textsIn(root))).length;
  tally.clicksDropped += broken();
  const reopened = await openFolder(root, { home });
  for (const name of DAYS) {
    const { lost } = await reopened.read(name);
    await reopened.restoreLost(
      name,
      lost.map(({ id }) => id),
    );
  }
  await reopened.close();

  const texts = textsIn(root);
  const missing = Array.from({ length: written }, (_, n) => agentLine(n)).filter(
    (line) => !texts.join().includes(line),
  );
  const isWhole = areWhole(texts) && ERRANDS.every((n) => daysOf(texts, n).length === 1);
  tally.agentLines += written;
  tally.agentLinesLost += missing.length;
  tally.clicksLostUnreported += broken();
  if (!isWhole) tally.corruptFiles++;
  if (missing.length > 0 || !isWhole || broken() > 0)
    console.error(`See ${root} and ${home}. Missing: ${JSON.stringify(missing)}`);
  else for (const directory of [root, home]) fs.rmSync(directory, { recursive: true });
}
