import { existsSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { PlandeckError } from '../../../shared/errors';
import type { Crossing } from '../../../shared/patch/carry';
import { blockOf } from '../../../shared/patch/extent';
import type { AddIntent, Intent, RemoveIntent } from '../../../shared/patch/types';
import type { PlanFacts, TaskFacts } from '../../../shared/plan/types';
import { encode } from '../../disk/encoding';
import { decodeSource, type SizedBytes } from '../../disk/source';
import { taskOf } from '../../journal/aim';
import { trackedActions } from '../../journal/in-force';
import type { JournalEntry } from '../../journal/types';
import type { PlanHandle } from '../plan-handle';
import { readWhenStill } from '../writing/rewrite';

/** One plan's half of a move, which is enough to do that half or to take it back. */
export interface Side extends Pick<JournalEntry, 'target' | 'about' | 'lookalikes'> {
  add: AddIntent;
  /** Its `block` is the task's lines as this plan had them. */
  remove: RemoveIntent;
}

/** A plan's current content. For a plan that does not exist yet, it is the opening that the plan will get. */
export interface Reading {
  handle: PlanHandle;
  source: SizedBytes;
  text: string;
  plan: PlanFacts;
}

/** A task, and the lines of its extent. */
export interface Held {
  task: TaskFacts;
  block: string;
}

export async function readingOf(handle: PlanHandle, opening?: string): Promise<Reading> {
  const { file, path, snapshots } = handle;
  const bytes = opening === undefined || existsSync(file) ? null : Buffer.from(opening);
  const source = bytes ? { bytes, stats: { size: bytes.length } } : await readWhenStill(handle);
  const { text, reading, problem } = await snapshots.of(path, source);
  if (!reading) throw new PlandeckError('failed', problem ?? `Cannot read ${path}.`);
  return { handle, source, text, plan: reading.plan };
}

export function sideOf({ intent, inverse, target, about, lookalikes }: JournalEntry): Side {
  const [add, remove] = intent.type === 'add' ? [intent, inverse] : [inverse, intent];
  const removal = { ...(remove as RemoveIntent), movedTo: undefined };
  return { add: add as AddIntent, remove: removal, target, about, lookalikes };
}

/** Finds a moved task in a plan, even if the agent or the user has reworded it since. */
export function heldIn({ plan, text }: Reading, entry: JournalEntry, entries: JournalEntry[]): Held | null {
  const action = trackedActions(entries).find((each) => each.entry.id === entry.id);
  const task = action && taskOf(plan, action, entries);
  return task?.type === 'task' ? { task, block: blockOf(text, task) } : null;
}

export const removalOf = ({ task, block }: Held): RemoveIntent => ({
  ...{ type: 'remove', block },
  ...{ id: task.id, seen: task.rev },
});

/** Carries out the steps on a plan's bytes, and writes nothing. The last step adds or removes the task. */
export async function rehearse(
  { path, contract, parser }: PlanHandle,
  source: SizedBytes,
  steps: Intent[],
): Promise<{ bytes: Buffer; side: Side }> {
  const { encoding, text: original } = decodeSource(source, path);
  const options = { path, contract, encoding, at: new Date().toISOString() };
  let [text, side] = [original, undefined as Side | undefined];
  for (const step of steps) {
    const patched = await parser.run('patch', text, options, step);
    if (!patched.ok) throw new PlandeckError('refused', `${path}: ${patched.message}`);
    const { intent, inverse, target, about, lookalikes, item } = patched;
    const block = intent.type === 'add' && item?.type === 'task' && blockOf(patched.text, item);
    const entry = { intent, inverse: block ? { ...inverse, block } : inverse, target, about, lookalikes };
    [text, side] = [patched.text, sideOf(entry as JournalEntry)];
  }
  return { bytes: encode(text, encoding, path), side: side as Side };
}

function decoded(address: string): string {
  try {
    return decodeURI(address);
  } catch {
    return address;
  }
}

/** Rewrites a moved task's relative links, so that they still work from the second plan. */
export function crossingOf(from: Reading, to: Reading): Crossing {
  const [start, end] = [from.handle, to.handle];
  const wayTo = (path: string): string => posix.relative(posix.dirname(`/${end.path}`), `/${path}`);
  const wayBack = wayTo(posix.dirname(start.path)).replaceAll(' ', '%20');
  function readdress(address: string): string {
    if (address.startsWith('#')) return wayTo(start.path).replaceAll(' ', '%20') + address;
    const file = decoded(address.replace(/[#?].*/, ''));
    const isBeside =
      !/^(?:[a-z][\w+.-]*:|[/\\~])/i.test(address) &&
      existsSync(join(dirname(join(start.root, start.path)), file));
    return wayBack && isBeside ? posix.join(wayBack, address) : address;
  }
  return { from: from.text, to: to.text, readdress };
}
