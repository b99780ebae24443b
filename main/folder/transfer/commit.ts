import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { messageOf, PlandeckError } from '../../../shared/errors';
import { quoted } from '../../../shared/patch/describe';
import type { Intent } from '../../../shared/patch/types';
import { checkSize } from '../../disk/source';
import { readJournal } from '../../journal/journal';
import type { Flag, JournalEntry } from '../../journal/types';
import type { PlanHandle } from '../plan-handle';
import { addToJournal } from '../writing/actions';
import { rewrite, rewriteOrCreate } from '../writing/rewrite';
import { heldIn, readingOf, rehearse, removalOf, sideOf, type Reading, type Side } from './sides';
import { movesUnderway, noteEnded, noteUnderway, type Underway } from './underway';

/** One plan's part in a move. With no steps, the plan needs no write, and `side` describes it. */
interface Half {
  reading: Reading;
  steps: Intent[];
  side?: Side;
  /** The text that the plan starts with, if the move creates it or created it. */
  opening?: string;
}

export interface Transfer {
  from: Half;
  to: Half;
  origin: JournalEntry['origin'];
  reverses?: JournalEntry;
}

/** Takes both plans' locks in a fixed order, so that two moves in opposite directions cannot deadlock. */
export function withBothLocked<Result>(
  a: PlanHandle,
  b: PlanHandle,
  task: () => Promise<Result>,
): Promise<Result> {
  if (a.file === b.file) throw new PlandeckError('refused', `That task is already in ${b.path}.`);
  const [first, second] = a.file < b.file ? [a, b] : [b, a];
  return first.locked(() => second.locked(task));
}

function entriesFor({ from, to, origin, reverses }: Transfer, left: Side, joined: Side): Underway {
  const [start, end] = [from.reading.handle, to.reading.handle];
  const shared = {
    ...{ id: randomUUID(), origin, at: new Date().toISOString(), recorded: Date.now() },
    label: `Moved ${quoted(joined.about?.text ?? joined.add.text)} to ${end.path}`,
    ...(origin === 'undo' && { undid: reverses?.label }),
  };
  const entryOf = ({ target, about, lookalikes }: Side, { reading, opening }: Half, other: string) => ({
    ...{ ...shared, target, about, lookalikes, file: reading.handle.file },
    transfer: { other, opening },
  });
  return {
    ...{ from: start.path, to: end.path, reverses: reverses?.id, replaces: to.steps.length > 1 },
    departure: {
      ...entryOf(left, from, end.path),
      intent: { ...left.remove, movedTo: end.path },
      inverse: left.add,
    },
    arrival: { ...entryOf(joined, to, start.path), intent: joined.add, inverse: joined.remove },
  };
}

async function journal(from: PlanHandle, to: PlanHandle, move: Underway): Promise<void> {
  const spent: Flag[] = move.reverses ? [{ flag: 'spent', ids: [move.reverses] }] : [];
  await addToJournal(to, move.arrival, ...spent);
  await addToJournal(from, move.departure, ...spent);
  await noteEnded(from, move);
}

async function write({ reading: { handle }, steps, side, opening }: Half): Promise<Side> {
  if (steps.length === 0) return side as Side;
  const written = await rewriteOrCreate(handle, 'actions', opening, (source) =>
    rehearse(handle, source, steps),
  );
  if (opening !== undefined) removeIfBare(handle, opening);
  return written.side;
}

/** Deletes a plan that a move created, if nothing but its opening is left in it. */
function removeIfBare({ file }: PlanHandle, opening: string): void {
  if (readFileSync(file, 'utf8') === opening) rmSync(file);
}

async function rehearsed({ reading: { handle, source }, steps, side }: Half): Promise<Side> {
  if (steps.length === 0) return side as Side;
  const result = await rehearse(handle, source, steps);
  checkSize(result.bytes, handle.path);
  return result.side;
}

/**
 * Rehearses both writes, notes the move as under way, writes the task into the second plan, and only then takes it out
 * of the first. So at every moment the task is in one plan or in both. The caller holds both locks.
 */
export async function commit(transfer: Transfer): Promise<Underway> {
  const { from, to } = transfer;
  const [start, end] = [from.reading.handle, to.reading.handle];
  const [left, joined] = [await rehearsed(from), await rehearsed(to)];
  const planned = entriesFor(transfer, left, joined);
  await noteUnderway(start, planned);

  const arrived = await write(to).catch(async (error: unknown) => {
    await noteEnded(start, planned);
    throw error;
  });
  const departed = await write(from).catch(async (error: unknown) => {
    const isTakenBack = await takeBack(to, arrived);
    if (isTakenBack) await noteEnded(start, planned);
    // Once it is in the journal, the move shows in the first plan as a lost action, which can be restored.
    else await journal(start, end, planned);
    const outcome = isTakenBack ? 'The task has stayed where it was.' : 'The task is now in both plans.';
    throw new PlandeckError(
      error instanceof PlandeckError ? error.code : 'failed',
      `${messageOf(error)} ${outcome}`,
    );
  });
  const { departure, arrival } = entriesFor(transfer, departed, arrived);
  const { id } = planned.departure;
  const done = { ...planned, departure: { ...departure, id }, arrival: { ...arrival, id } };
  await journal(start, end, done);
  return done;
}

/**
 * Undoes the write to the second plan, and returns whether that worked. It gives up if an older copy was
 * replaced.
 */
async function takeBack(to: Half, { remove }: Side): Promise<boolean> {
  if (to.steps.length !== 1) return to.steps.length === 0;
  return write({ ...to, steps: [remove] }).then(
    () => true,
    () => false,
  );
}

/** Finishes a move that was cut off after its first write, and forgets one that was cut off before it. */
async function finish(from: PlanHandle, to: PlanHandle, move: Underway): Promise<void> {
  const { departure, arrival } = move;
  const held = async (handle: PlanHandle, entry: JournalEntry) =>
    existsSync(handle.file) ? heldIn(await readingOf(handle), entry, [entry]) : null;
  const [left, joined] = [await held(from, departure), await held(to, arrival)];
  const hasArrived = joined !== null && (!move.replaces || joined.block === sideOf(arrival).remove.block);
  if (!hasArrived && left) return noteEnded(from, move);
  const isJournaled = (await readJournal(from.journalDir)).some(({ id }) => id === departure.id);
  if (isJournaled) return noteEnded(from, move);
  // If the task has changed or cannot be removed, it stays in both plans, and the banner offers to finish the move.
  const { remove } = sideOf(departure);
  if (left && left.block === remove.block) {
    const steps = [{ ...remove, ...removalOf(left) }];
    await rewrite(from, 'actions', (source) => rehearse(from, source, steps)).catch(() => {});
  }
  await journal(from, to, move);
}

/**
 * Finishes interrupted moves: those still noted once their locks are free. One that fails is tried again next
 * time.
 */
export async function finishTransfers(folder: Pick<PlanHandle, 'home' | 'root' | 'open'>): Promise<void> {
  for (const move of movesUnderway(folder)) {
    const isCutOff = (): boolean =>
      movesUnderway(folder).some(({ departure }) => departure.id === move.departure.id);
    await Promise.all([folder.open(move.from), folder.open(move.to)])
      .then(([from, to]) => withBothLocked(from, to, async () => isCutOff() && finish(from, to, move)))
      .catch((error: unknown) => {
        if (!(error instanceof PlandeckError)) throw error;
      });
  }
}
