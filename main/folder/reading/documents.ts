import type { PlanDocument } from '../../../shared/api/plans';
import { readJournal } from '../../journal/journal';
import { droppedActions, lostActions, withSentDrafts } from '../../journal/lost';
import { withSentWords, withTrueAnswers } from '../../journal/meaning';
import { freshIn, readSeen, rememberSeen } from '../../journal/seen';
import type { JournalEntry } from '../../journal/types';
import { fault } from '../../disk/faults';
import { rememberLook } from './last-look';
import type { PlanHandle } from '../plan-handle';
import type { Snapshot } from './snapshots';
import { readSource } from '../../disk/source';

/** A snapshot in the light of the journal. */
export async function documentOf(
  { path, journalDir }: PlanHandle,
  snapshot: Snapshot,
): Promise<PlanDocument> {
  const { version, text, reading, problem } = snapshot;
  const bare: PlanDocument = { path, version, text, problem, plan: null, messages: {}, lost: [], fresh: {} };
  if (!reading) return bare;

  let notice: string | undefined;
  const [entries, seen] = await Promise.all([
    readJournal(journalDir).catch((error: unknown): JournalEntry[] => {
      notice = fault(
        `Dropped actions cannot be noticed, as the journal in ${journalDir} cannot be read`,
        error,
      ).message;
      return [];
    }),
    readSeen(journalDir),
  ]);
  const dropped = droppedActions(reading.plan, entries);
  return {
    ...bare,
    plan: withTrueAnswers(withSentWords(withSentDrafts(reading.plan, dropped), entries), entries),
    messages: reading.messages,
    lost: lostActions(dropped),
    fresh: freshIn(reading.plan, seen, entries),
    ...(notice && { notice }),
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
  // Another of our processes may be between its write and its journal entry, which looks just like a loss.
  return handle.locked(() => currentDocument(handle)).catch(() => document);
}

export async function markSeen(handle: PlanHandle, version: string, isOpening = false): Promise<void> {
  const snapshot = await handle.snapshots.recent(handle.path, version);
  if (!snapshot?.reading) return;
  // Failing costs only some highlights, which is not worth an interruption.
  await Promise.allSettled([
    rememberSeen(handle.journalDir, snapshot.reading.plan),
    rememberLook(handle, snapshot.text, isOpening),
  ]);
}
