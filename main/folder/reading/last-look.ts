import type { LastLook } from '../../../shared/api/plans';
import { readJournal } from '../../journal/journal';
import { readLooks } from '../../journal/looks';
import type { PlanHandle } from '../plan-handle';
import { decodeSource, readSource } from '../../disk/source';

/** A look with all that the user has done since, so that what still differs is another's doing. */
async function withOwnActions(
  { path, file, journalDir, contract, parser }: PlanHandle,
  look: LastLook,
): Promise<LastLook> {
  const actions = (await readJournal(journalDir)).filter(
    ({ recorded, origin }) => recorded > look.time && origin !== 'restore',
  );
  if (actions.length === 0) return look;
  const { encoding } = decodeSource(await readSource(file, path), path);
  let { text } = look;
  for (const { intent, at } of actions) {
    if (intent.type === 'restore') continue;
    const patched = await parser.run('patch', text, { path, contract, at, encoding }, intent);
    // An action on something that came later is a part of that addition.
    if (patched.ok) text = patched.text;
  }
  return { ...look, text };
}

/** It keeps the look before too: a glance at another window must not wipe changes that are yet to be read. */
export async function withLook(
  handle: PlanHandle,
  looks: LastLook[],
  look: LastLook,
  onlyIfFirst: boolean,
): Promise<LastLook[]> {
  const [last, before] = looks;
  if (last && (onlyIfFirst || last.text === look.text)) return looks;
  const isOwnDoing = last && (await withOwnActions(handle, last)).text === look.text;
  const earlier = isOwnDoing ? before : last;
  return earlier ? [look, earlier] : [look];
}

/** The last look since which another has changed the plan. Null when there is none. */
export async function lastLook(handle: PlanHandle): Promise<LastLook | null> {
  const { text } = decodeSource(await readSource(handle.file, handle.path), handle.path);
  for (const kept of readLooks(handle.journalDir).looks) {
    const look = await withOwnActions(handle, kept);
    if (look.text !== text) return look;
  }
  return null;
}
