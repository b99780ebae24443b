import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { openFolder } from '../../main/folder/index';
import { journalDirOf } from '../../main/journal/directory';
import { readJournal } from '../../main/journal/journal';
import { PlandeckError } from '../../shared/errors';
import { makeTempFolder, readText } from '../support/files';
import { nextMessage, startChild } from './child';
import { agentLine, isWhole, LOG, NAME, PLAN, switchesOf } from './plan';
import { seeded } from './random';

export const STYLES = ['append', 'in-place', 'rename'];
/** Each round has a new file, so that the log does not outgrow a real plan. */
const ROUND = 50;

/** Clicks away while another process writes the same file in one style, and stops half way for up to `pause` ms. */
export async function race(style: string, actions: number, seed: string, pause = '10') {
  const tally = {
    actions: 0,
    refused: 0,
    agentLines: 0,
    agentLinesLost: 0,
    clicksDropped: 0,
    clicksLostUnreported: 0,
    corruptFiles: 0,
  };
  const random = seeded(seed);
  const agent = await startChild('./agent.ts', [style, `agent ${seed}`, pause]);
  try {
    while (tally.actions < actions)
      await round(agent, Math.min(actions, tally.actions + ROUND), random, tally);
  } finally {
    agent.kill();
  }
  return tally;
}

async function round(agent, until: number, random: () => number, tally) {
  const [root, home] = [makeTempFolder({ [NAME]: PLAN }), makeTempFolder()];
  const file = path.join(root, NAME);
  const folder = await openFolder(root, { home });
  const switches = switchesOf((await folder.read(NAME)).plan);
  const wanted = new Map<(typeof switches)[number], boolean>();
  const counted = new Set();

  async function audit() {
    const { text, lost } = await folder.read(NAME);
    // The agent is half way through writing in place.
    if (!text.includes(LOG)) return;
    const journal = await readJournal(journalDirOf(home, file));
    const reported = lost
      .filter(({ restorable }) => restorable)
      .map(({ id }) => journal.find((entry) => entry.id === id).target.id);
    for (const [item, state] of wanted) {
      if (item.isOn(text) === state || counted.has(item)) continue;
      counted.add(item);
      tally.clicksDropped++;
      if (!reported.includes(item.id)) tally.clicksLostUnreported++;
    }
  }

  let span = 50;
  while (tally.actions < until) {
    const item = switches[Math.floor(random() * switches.length)];
    const state = !wanted.get(item);
    try {
      const started = performance.now();
      agent.send({ file, span });
      await folder.act(NAME, item.intent(state));
      span = Math.min(span * 1.1, performance.now() - started);
      wanted.set(item, state);
      counted.delete(item);
      tally.actions++;
    } catch (error) {
      if (!(error instanceof PlandeckError) || error.code !== 'refused' || ++tally.refused > until)
        throw error;
    }
    await sleep(random() * 10);
    await audit();
  }
  agent.send({ file: null });
  const { written } = await nextMessage(agent);
  await folder.close();
  await audit();

  const text = readText(file);
  const missing = Array.from({ length: written }, (_, n) => agentLine(n)).filter(
    (line) => !text.includes(line),
  );
  tally.agentLines += written;
  tally.agentLinesLost += missing.length;
  if (!isWhole(text)) tally.corruptFiles++;
  if (missing.length > 0 || !isWhole(text)) console.error(`See ${file}. Missing: ${JSON.stringify(missing)}`);
  else for (const directory of [root, home]) fs.rmSync(directory, { recursive: true });
}
