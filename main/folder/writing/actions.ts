import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { ActionResult } from '../../../shared/api/plans';
import { PlandeckError } from '../../../shared/errors';
import type { Intent, Target } from '../../../shared/patch/types';
import type { Plan } from '../../../shared/plan/types';
import { appendToJournal, readJournal } from '../../journal/journal';
import { meaningBefore, meaningOf } from '../../journal/meaning';
import { supersededBy } from '../../journal/in-force';
import type { JournalEntry, Flag, Meaning } from '../../journal/types';
import { takesBack, withBorrowedReverts } from '../../journal/undo';
import { documentOf } from '../reading/documents';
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

/** A journal that cannot be read counts as empty here. The document reports it, and the click still works. */
export const journalOrEmpty = (handle: PlanHandle): Promise<JournalEntry[]> =>
  readJournal(handle.journalDir).catch(() => []);

export function act(
  handle: PlanHandle,
  intent: Intent,
  at = new Date().toISOString(),
): Promise<ActionResult> {
  return handle.locked(() => perform(handle, { intent, at, origin: 'act' }));
}

export async function addToJournal(
  { journalDir }: PlanHandle,
  ...records: (Flag | JournalEntry)[]
): Promise<void> {
  await appendToJournal(journalDir, records).catch((error: unknown) => {
    throw fault(`Cannot write the journal in ${journalDir}`, error);
  });
}

export async function perform(
  handle: PlanHandle,
  { intent, at, origin, reverses }: Step,
): Promise<ActionResult> {
  const { path, journalDir, contract } = handle;
  const entries =
    takesBack(intent) || ['decide', 'set'].includes(intent.type) ? await journalOrEmpty(handle) : [];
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
  // A mark that is undone or restored keeps the meaning that it had when it was first made.
  const inherited = origin === 'act' ? reverses?.sent && { sent: reverses.sent } : reverses?.replaced;
  const meaning = inherited ?? meaningOf(intent, item);
  // Choosing a reworded option A over an old mark for A changes no byte, but is still recorded as an answer.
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
export async function planInFile({ snapshots, path, file }: PlanHandle): Promise<Plan | undefined> {
  return (await snapshots.of(path, await readSource(file, path))).reading?.plan;
}

/**
 * The inverse of "unsent" on a draft that only the journal knew as sent. No byte changes, but undo must work.
 */
function inverseOfNoChange(entries: JournalEntry[], intent: Intent, target: Target): Intent | null {
  const earlier = supersededBy(entries, intent)?.intent;
  return intent.type === 'unsent' && earlier?.type === 'sent' ? { ...earlier, ...target } : null;
}
