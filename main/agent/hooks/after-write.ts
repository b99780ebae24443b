import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { MANIFEST } from '../../../shared/contract/manifest';
import type { Contract } from '../../../shared/contract/types';
import { messageOf } from '../../../shared/errors';
import { storedAnswer } from '../../../shared/patch/effect';
import { Marks } from '../../../shared/patch/marks';
import { findItem } from '../../../shared/plan/items';
import type { PlanFacts } from '../../../shared/plan/types';
import { keptFor } from '../../contract/corrections/store';
import { loadCorrectedContract } from '../../contract/load';
import { readJournal } from '../../journal/journal';
import type { Dropped } from '../../journal/lost';
import { journalDirOf } from '../../journal/directory';
import { actionsInForce } from '../../journal/in-force';
import { tellDeed } from '../deeds';
import { overwrittenIn } from '../overwritten';
import { fitting, LENGTHS, quote, QUOTED_DATA } from '../quoting';
import { readForAgent } from '../reading';
import type { HookContext } from './events';
import { Memory } from './memory';

/** A problem in a plan that the agent wrote. `key` stays the same when the lines around it change. */
interface Fault {
  kind: 'marks' | 'unread';
  key: string;
  text: string;
}

const OPENINGS = {
  marks:
    'Below are the marks of the user that it no longer holds. The user has not taken these marks back, so the file needs mending.',
  unread: 'Below is what could not be read as it stands.',
  both: 'Below are the marks of the user that it no longer holds, and what could not be read as it stands. The user has not taken these marks back, so the file needs mending.',
};

function openingFor(faults: Fault[]): string {
  const [first = 'unread', second] = new Set(faults.map(({ kind }) => kind));
  return `Plandeck read the plan that was just written. ${OPENINGS[second ? 'both' : first]}\n${QUOTED_DATA}`;
}

/** The line that Plandeck would write, for the marks that are lines. */
function markFor({ entry, remedy }: Dropped, plan: PlanFacts, contract: Contract): string | null {
  const marks = new Marks({ ...MANIFEST.markers, ...contract.markers }, { at: entry.at });
  if (remedy?.type === 'note') return marks.note(remedy.text);
  if (remedy?.type === 'sent') return marks.sent(remedy.receipt);
  if (remedy?.type === 'skip') return marks.skipped();
  if (remedy?.type !== 'decide') return null;
  const { item } = findItem(plan, remedy);
  if (item?.type !== 'decision') return null;
  const answer = storedAnswer(item, remedy.answer);
  return marks.decided(item.options.some(({ key }) => key === answer) ? `Option ${answer}` : answer);
}

function adviceOn(dropped: Dropped, plan: PlanFacts, contract: Contract): string {
  if (!dropped.remedy) {
    return 'Its item is gone or reworded. Unless that was meant, it belongs back as the user saw it, with its mark.';
  }
  const mark = markFor(dropped, plan, contract);
  if (mark === null) return 'The file no longer shows this.';
  return `Its mark is missing from under the item: ${quote(mark, LENGTHS.words)}`;
}

async function faultsIn({ root, home }: HookContext, path: string, contract: Contract): Promise<Fault[]> {
  const at = (line: number | null): string => `- ${quote(path)}${line === null ? '' : ` line ${line}`}:`;
  const journal = await readJournal(journalDirOf(home, realpathSync.native(join(root, path))));
  const standing = actionsInForce(journal).map(({ entry }) => entry);
  const plan = await readForAgent(root, path, contract, standing).catch(messageOf);
  // Faults in a note are not reported, unless the user has acted in it.
  const ifPlan = async (faults: Fault[]): Promise<Fault[]> =>
    faults.length > 0 && (journal.length > 0 || (await (await import('../listing')).isPlan(root, path)))
      ? faults
      : [];
  if (typeof plan === 'string')
    return ifPlan([{ kind: 'unread', key: 'unreadable', text: `${at(null)} ${quote(plan)}` }]);

  const dropped = overwrittenIn(plan, journal)
    .filter(({ entry }) => !entry.dismissed)
    .map((each): Fault => {
      const line = findItem(plan, each.entry.target).item?.line ?? null;
      const deed = tellDeed(each.entry, plan).replace(/^./, (letter) => letter.toLowerCase());
      return {
        kind: 'marks',
        key: each.entry.id,
        text: `${at(line)} the user ${deed}. ${adviceOn(each, plan, contract)}`,
      };
    });
  const unread = plan.warnings.map(({ line, message }, index, all): Fault => {
    const twins = all.slice(0, index).filter((earlier) => earlier.message === message).length;
    return {
      kind: 'unread',
      key: `${twins} ${message}`,
      text: `${at(line)} ${quote(message, LENGTHS.words)}`,
    };
  });
  return ifPlan([...dropped, ...unread]);
}

/**
 * Reports faults in the plans just written. Each is reported once, so that an agent that meant it is not
 * nagged.
 */
export async function afterWrite(context: HookContext, paths: string[]): Promise<string | null> {
  const { contract, problem } = await loadCorrectedContract(context.root, context.home);
  // If the problem lies with the corrections, reading them reports it.
  if (problem) keptFor(context.home, context.root);
  const memory = new Memory<[string, string[]][]>('faults', context, (pairs) =>
    pairs.every(([, keys]) => Array.isArray(keys)),
  );
  const told = new Map(memory.recall());
  const found = new Map<string, Fault[]>();
  for (const path of paths) found.set(path, await faultsIn(context, path, contract));

  const fresh = [...found].flatMap(([path, faults]) =>
    faults.filter(({ key }) => !told.get(path)?.includes(key)),
  );
  const kept = fitting(fresh, openingFor(fresh), ({ text }) => text);
  const leftOut = new Set(fresh.filter((fault) => !kept.has(fault)));
  for (const [path, faults] of found) {
    told.set(
      path,
      faults.filter((fault) => !leftOut.has(fault)).map(({ key }) => key),
    );
  }
  // This clears away the memory of conversations that ended long ago.
  memory.lastKept();
  await memory.keep([...told].filter(([, keys]) => keys.length > 0));
  if (fresh.length === 0) return null;
  const rest = leftOut.size > 0 ? [`${leftOut.size} more did not fit, and will follow the next write.`] : [];
  return [openingFor([...kept]), ...[...kept].map(({ text }) => text), ...rest].join('\n');
}
