import type { LastLook } from '../../../shared/api/plans';
import { readJournal } from '../../journal/journal';
import { readLooks } from '../../journal/looks';
import type { PlanHandle } from '../plan-handle';
import { decodeSource, readSource } from '../../disk/source';

/**
 * Replays the user's later actions on the text they last saw, so that a diff shows only what others changed.
 */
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
    // An action on an item that was added later does not apply here. It shows as part of that addition.
    if (patched.ok) text = patched.text;
  }
  return { ...look, text };
}

/** Records a look at the plan. The one before is kept too, so that a glance does not wipe unread changes. */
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

/** The latest text that the user saw before someone else changed the plan. Null when nobody has. */
export async function lastLook(handle: PlanHandle): Promise<LastLook | null> {
  const { text } = decodeSource(await readSource(handle.file, handle.path), handle.path);
  for (const kept of readLooks(handle.journalDir).looks) {
    const look = await withOwnActions(handle, kept);
    if (look.text !== text) return look;
  }
  return null;
}
