import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { ActionResult, Direction, PlanDocument } from '../../../shared/api/plans';
import { PlandeckError } from '../../../shared/errors';
import type { Intent, Target } from '../../../shared/patch/types';
import type { Plan } from '../../../shared/plan/types';
import { appendToJournal, readJournal } from '../../journal/journal';
import { droppedActions, type Dropped } from '../../journal/lost';
import { meaningBefore, meaningOf } from '../../journal/meaning';
import { supersededBy } from '../../journal/standing';
import type { JournalEntry, Flag, Meaning } from '../../journal/types';
import { entryToReverse, takesBack, withBorrowedReverts } from '../../journal/undo';
import { currentDocument, documentOf } from '../reading/documents';
import { encode } from '../../disk/encoding';
import { fault, isForbidden } from '../../disk/faults';
import type { PlanHandle } from '../plan-handle';
import { rewrite } from './rewrite';
import { decodeSource, readSource } from '../../disk/source';

interface Step {
  intent: Intent;
  at: string;
  origin: JournalEntry['origin'];
  /** The entry that an undo or a redo takes back. */
  reverses?: JournalEntry;
}

const isRefusal = (error: unknown): boolean => error instanceof PlandeckError && error.code === 'refused';
/** The document says when the journal cannot be read; that is no reason to refuse a click. */
const entriesOf = (handle: PlanHandle): Promise<JournalEntry[]> =>
  readJournal(handle.journalDir).catch(() => []);

export function act(
  handle: PlanHandle,
  intent: Intent,
  at = new Date().toISOString(),
): Promise<ActionResult> {
  return handle.locked(() => perform(handle, { intent, at, origin: 'act' }));
}

/** A move between plans needs both their locks, so it is found under this plan's and carried out afterwards. */
export async function reverse(
  handle: PlanHandle,
  direction: Direction,
  id?: string,
): Promise<ActionResult | null> {
  async function spending(entry: JournalEntry, error: unknown): Promise<never> {
    // One action whose item has gone must not block the way to those before it.
    if (isRefusal(error)) await addToJournal(handle, { flag: 'spent', ids: [entry.id] });
    throw error;
  }
  async function reverseHere(entry: JournalEntry & { inverse: Intent }): Promise<ActionResult> {
    const step = { intent: entry.inverse, at: entry.at, origin: direction, reverses: entry };
    const result = await perform(handle, step).catch((error: unknown) => spending(entry, error));
    return direction === 'undo' ? { ...result, label: entry.label } : result;
  }
  const found = await handle.locked(async () => {
    const entry = entryToReverse(await entriesOf(handle), direction, id);
    return entry?.transfer ? entry : entry && reverseHere(entry);
  });
  if (!found || 'document' in found) return found ?? null;
  const moved = await repeatTransfer(handle, found, direction).catch((error: unknown) =>
    handle.locked(() => spending(found, error)),
  );
  return moved ?? handle.locked(() => reverseHere(found));
}

async function repeatTransfer(
  ...request: [PlanHandle, JournalEntry, 'act' | Direction]
): Promise<ActionResult | null> {
  return (await import('../transfer/index')).repeatTransfer(...request);
}

/** Each is looked up anew, since restoring an added task makes its tick restorable. */
async function restoreOne(handle: PlanHandle, { id, transfer }: JournalEntry): Promise<void> {
  async function findDropped(): Promise<Dropped | undefined> {
    const plan = await planInFile(handle);
    return plan && droppedActions(plan, await entriesOf(handle)).find(({ entry }) => entry.id === id);
  }
  const move = transfer && (await findDropped())?.entry;
  if (move && (await repeatTransfer(handle, move, 'act'))) return;
  await handle.locked(async () => {
    const { entry, remedy } = (await findDropped()) ?? {};
    if (!entry || !remedy) return;
    await perform(handle, { intent: remedy, at: entry.at, origin: 'act', reverses: entry });
    // The new entry speaks for it, even where a rewrite has given its item another id.
    await addToJournal(handle, { flag: 'withdrawn', ids: [id] });
  });
}

/** Restores all that it can, oldest first, and then throws for any that it could not. */
export async function restoreLost(handle: PlanHandle, ids: string[]): Promise<PlanDocument> {
  const refusals: unknown[] = [];
  for (const entry of (await entriesOf(handle)).filter(({ id }) => ids.includes(id))) {
    await restoreOne(handle, entry).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      refusals.push(error);
    });
  }
  if (refusals.length > 0) throw refusals[0];
  return handle.locked(() => currentDocument(handle));
}

export function dismissLost(handle: PlanHandle, ids: string[]): Promise<PlanDocument> {
  return handle.locked(async () => {
    await addToJournal(handle, { flag: 'dismissed', ids });
    return currentDocument(handle);
  });
}

export async function addToJournal(
  { journalDir }: PlanHandle,
  ...records: (Flag | JournalEntry)[]
): Promise<void> {
  await appendToJournal(journalDir, records).catch((error: unknown) => {
    throw fault(`Cannot write the journal in ${journalDir}`, error);
  });
}

async function perform(handle: PlanHandle, { intent, at, origin, reverses }: Step): Promise<ActionResult> {
  const { path, journalDir, contract } = handle;
  const entries = takesBack(intent) || ['decide', 'set'].includes(intent.type) ? await entriesOf(handle) : [];
  const replaced = await replacedMeaning(handle, entries, intent);
  const exact = takesBack(intent) || intent.type === 'set' ? withBorrowedReverts(entries, intent) : intent;
  const { patched, bytes } = await rewrite(handle, 'actions', async (source) => {
    const { text, encoding } = decodeSource(source, path);
    const patched = await handle.parser.run('patch', text, { path, contract, at, encoding }, exact);
    if (!patched.ok) throw new PlandeckError('refused', `${path}: ${patched.message}`);
    return { patched, bytes: encode(patched.text, encoding, path) };
  });

  const { item, target, label, correction } = patched;
  if (correction && intent.type === 'edit') await handle.corrected(correction, intent.body);
  const reading = handle.snapshots.of(path, { bytes, stats: { size: bytes.length } });
  // A mark that is put back, by undo or from the lost ones, stands for what it stood for then.
  const inherited = origin === 'act' ? reverses?.sent && { sent: reverses.sent } : reverses?.replaced;
  const meaning = inherited ?? meaningOf(intent, item);
  // Choosing the new A where the old A was marked changes no byte, but is an answer all the same.
  const isReaffirmed =
    meaning.chosen && replaced?.chosen && !isDeepStrictEqual(meaning.chosen, replaced.chosen);
  const inverse =
    patched.splices.length > 0 || isReaffirmed ? patched.inverse : inverseOfNoChange(entries, intent, target);
  const entry: JournalEntry = {
    id: randomUUID(),
    origin,
    at,
    recorded: Date.now(),
    label,
    file: handle.file,
    about: patched.about,
    lookalikes: patched.lookalikes,
    ...(origin === 'undo' && { undid: reverses?.label }),
    intent: patched.intent,
    target,
    inverse,
    ...meaning,
    replaced,
  };
  const spent: Flag[] = reverses ? [{ flag: 'spent', ids: [reverses.id] }] : [];
  const notice = await appendToJournal(journalDir, [entry, ...spent]).catch((error: unknown) => {
    const failure = `${path} was saved, but cannot be undone or guarded, as ${journalDir} cannot be written`;
    return isForbidden(error)
      ? `${failure}. In a sandbox, allow writing to Plandeck's data folder.`
      : fault(failure, error).message;
  });

  const document = await documentOf(handle, await reading);
  const result = { document, label, itemId: target.id, entry: inverse && entry.id };
  return notice ? { ...result, document: { ...document, notice }, entry: null } : result;
}

async function replacedMeaning(
  handle: PlanHandle,
  entries: JournalEntry[],
  intent: Intent,
): Promise<Meaning | undefined> {
  if (!entries.some(({ chosen, sent }) => chosen || sent)) return undefined;
  const plan = await planInFile(handle);
  return plan && meaningBefore(plan, entries, intent);
}

/** The plan as its file has it, without what the journal knows. */
async function planInFile({ snapshots, path, file }: PlanHandle): Promise<Plan | undefined> {
  return (await snapshots.of(path, await readSource(file, path))).reading?.plan;
}

/** Un-marking a draft that only the journal knew as sent changes no byte, but can be undone all the same. */
function inverseOfNoChange(entries: JournalEntry[], intent: Intent, target: Target): Intent | null {
  const earlier = supersededBy(entries, intent)?.intent;
  return intent.type === 'unsent' && earlier?.type === 'sent' ? { ...earlier, ...target } : null;
}
