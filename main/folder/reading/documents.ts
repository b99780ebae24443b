import type { PlanDocument } from '../../../shared/api/plans';
import { inspectJournal } from '../../journal/journal';
import { changeLooks, readLooks } from '../../journal/looks';
import { droppedActions, lostActions } from '../../journal/lost';
import { freshIn, withSeen } from '../../journal/seen';
import { withJournal } from '../../journal/with-journal';
import { withLook } from './last-look';
import type { PlanHandle } from '../plan-handle';
import type { Snapshot } from './snapshots';
import { readSource } from '../../disk/source';

/** Combines a snapshot with the plan's journal, into the document that the window shows. */
export async function documentOf(
  { path, journalDir }: PlanHandle,
  snapshot: Snapshot,
): Promise<PlanDocument> {
  const { version, text, reading, problem } = snapshot;
  const bare: PlanDocument = { path, version, text, problem, plan: null, messages: {}, lost: [], fresh: {} };
  if (!reading) return bare;

  const { entries, flaw } = await inspectJournal(journalDir);
  const dropped = droppedActions(reading.plan, entries);
  return {
    ...bare,
    plan: withJournal(reading.plan, entries, dropped),
    messages: reading.messages,
    lost: lostActions(dropped),
    fresh: freshIn(reading.plan, readLooks(journalDir), entries),
    ...(flaw && { notice: flaw.message }),
  };
}

export async function peekDocument(handle: PlanHandle): Promise<PlanDocument> {
  return documentOf(
    handle,
    await handle.snapshots.of(handle.path, await readSource(handle.file, handle.path)),
  );
}

export async function currentDocument(handle: PlanHandle): Promise<PlanDocument> {
  const source = await readSource(handle.file, handle.path);
  handle.shown(source);
  return documentOf(handle, await handle.snapshots.of(handle.path, source));
}

export async function readDocument(handle: PlanHandle): Promise<PlanDocument> {
  const document = await currentDocument(handle);
  if (document.lost.length === 0) return document;
  // Check again under the lock: another process may have written the plan but not yet its journal entry.
  return handle.locked(() => currentDocument(handle)).catch(() => document);
}

export async function markSeen(handle: PlanHandle, version: string, isOpening = false): Promise<void> {
  const snapshot = await handle.snapshots.recent(handle.path, version);
  if (!snapshot?.reading) return;
  const { plan } = snapshot.reading;
  const look = { time: Date.now(), text: snapshot.text };
  // Failing costs only some highlights, which is not worth an interruption.
  await changeLooks(handle, async ({ looks }) =>
    withSeen({ looks: await withLook(handle, looks, look, isOpening).catch(() => looks) }, plan),
  ).catch(() => {});
}
