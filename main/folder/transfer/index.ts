import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import type { ActionResult, TransferRequest } from '../../../shared/api/plans';
import { PlandeckError } from '../../../shared/errors';
import { carried, holdsLinesOf, sharedLabel, withLines, type Carried } from '../../../shared/patch/carry';
import { quotedNameOf } from '../../../shared/patch/describe';
import { blockOf, obstacleTo } from '../../../shared/patch/extent';
import type { Intent } from '../../../shared/patch/types';
import { findItem } from '../../../shared/plan/items';
import { isPlanName } from '../../disk/names';
import { readJournal } from '../../journal/journal';
import { actionsInForce } from '../../journal/in-force';
import type { JournalEntry } from '../../journal/types';
import type { PlanHandle } from '../plan-handle';
import { plansWithEntry } from '../reading/activity';
import { currentDocument } from '../reading/documents';
import { commit, withBothLocked, type Transfer } from './commit';
import { crossingOf, heldIn, readingOf, removalOf, sideOf, type Held, type Reading } from './sides';

/** A plan, its journal, and its entry for one move. */
interface Party {
  handle: PlanHandle;
  entries: JournalEntry[];
  entry: JournalEntry;
}

function carry({ task, block }: Held, from: Reading, to: Reading): Carried {
  const crossing = crossingOf(from, to);
  const label = sharedLabel(block, crossing);
  if (label === undefined) return carried({ text: task.markdown, block }, crossing);
  const cause = `its lines define the link [${label}], which other lines depend on`;
  throw new PlandeckError('refused', `${quotedNameOf(task)} was not moved, as ${cause}.`);
}

/**
 * Commits a move, and returns the document of the plan that was `asked`, or of the other if that one was
 * deleted.
 */
async function outcomeOf(transfer: Transfer, asked: PlanHandle): Promise<ActionResult> {
  const { departure, arrival } = await commit(transfer);
  const [from, to] = [transfer.from.reading.handle, transfer.to.reading.handle];
  const isFrom = asked.file === from.file && existsSync(from.file);
  const { id, label, undid, target } = isFrom ? departure : arrival;
  const document = await currentDocument(isFrom ? from : to);
  return { document, label: undid ?? label, itemId: target.id, entry: id };
}

/** Moves a task, with everything under it, to the main list of another plan. */
export async function transferTask(
  start: PlanHandle,
  request: Omit<TransferRequest, 'path'>,
): Promise<ActionResult> {
  const name = posix.basename(request.to);
  if (!isPlanName(name))
    throw new PlandeckError('invalid', `${request.to} is not the name of a Markdown plan.`);
  const end = await start.open(request.to);
  return withBothLocked(start, end, async () => {
    const opening = existsSync(end.file) ? undefined : (request.opening ?? `# ${posix.parse(name).name}\n`);
    const [from, to] = [await readingOf(start), await readingOf(end, opening)];
    const { item: task } = findItem(from.plan, request.task);
    if (task?.type !== 'task')
      throw new PlandeckError(
        'refused',
        `${start.path}: That task is no longer in the plan, so it was not moved.`,
      );
    const obstacle = obstacleTo('transfer', task);
    if (obstacle) throw new PlandeckError('refused', `${start.path}: ${quotedNameOf(task)} ${obstacle}.`);
    const held = { task, block: blockOf(from.text, task) };
    const transfer: Transfer = {
      from: { reading: from, steps: [removalOf(held)] },
      to: { reading: to, steps: [{ type: 'add', ...carry(held, from, to) }], opening },
      origin: 'act',
    };
    return outcomeOf(transfer, start);
  });
}

/**
 * Plans how to bring a moved task from one plan to the other, as both now are. If both have a copy, the one
 * that contains all the other's words is kept. If neither does, both are kept.
 */
async function bringOver(giver: Party, taker: Party): Promise<Pick<Transfer, 'from' | 'to'>> {
  const [given, taken] = [sideOf(giver.entry), sideOf(taker.entry)];
  const { opening } = taker.entry.transfer ?? {};
  const [from, to] = [await readingOf(giver.handle, ''), await readingOf(taker.handle, opening)];
  const [leaving, staying] = [
    heldIn(from, giver.entry, giver.entries),
    heldIn(to, taker.entry, taker.entries),
  ];
  const changed = leaving && leaving.block !== given.remove.block ? leaving : null;
  const addition = changed ? withLines(taken.add, carry(changed, from, to)) : taken.add;
  const former = taken.remove.block ?? '';

  function arrival(): Intent[] {
    if (!staying) return [addition];
    if (changed ? staying.block === addition.block : holdsLinesOf(staying.block, former)) return [];
    const hasNothingNew = staying.block === former || holdsLinesOf(addition.block ?? '', staying.block);
    return hasNothingNew ? [removalOf(staying), addition] : [addition];
  }
  // The exact text of the removal also takes away a heading that was written for the task.
  const removal = leaving && { ...(changed ? {} : given.remove), ...removalOf(leaving) };
  return {
    from: {
      reading: from,
      steps: removal ? [removal] : [],
      side: given,
      opening: giver.entry.transfer?.opening,
    },
    to: { reading: to, steps: arrival(), side: taken, opening },
  };
}

/** The other plan of a move. If it has been renamed, its journal has gone with it. */
async function otherPlanOf(handle: PlanHandle, { id, transfer }: JournalEntry): Promise<PlanHandle> {
  const named = await handle.open(transfer?.other ?? '');
  if (existsSync(named.file) && (await partyOf(named, id))) return named;
  const found = (await plansWithEntry(handle.root, handle.home, id)).find((path) => path !== handle.path);
  return found ? handle.open(found) : named;
}

async function partyOf(handle: PlanHandle, id: string): Promise<Party | null> {
  const entries = await readJournal(handle.journalDir);
  const entry = entries.find((each) => each.id === id);
  return entry ? { handle, entries, entry } : null;
}

const canReturnTo = ({ handle, entry }: Party): boolean =>
  existsSync(handle.file) || entry.transfer?.opening !== undefined;

const stands = ({ entry, entries }: Party): boolean =>
  actionsInForce(entries).some((each) => each.entry === entry);

/**
 * Undoes or redoes a move, or with `act` repeats it after a rewrite dropped one half. Returns null when only
 * this plan's half can be used, because the other journal has forgotten the move or the user has removed the
 * task.
 */
export async function repeatTransfer(
  handle: PlanHandle,
  entry: JournalEntry,
  origin: 'act' | 'undo' | 'redo',
): Promise<ActionResult | null> {
  const other = await otherPlanOf(handle, entry);
  return withBothLocked(handle, other, async () => {
    const [own, theirs] = [await partyOf(handle, entry.id), await partyOf(other, entry.id)];
    if (origin !== 'act' && entry.intent.type === 'add' && !(theirs && canReturnTo(theirs)))
      throw new PlandeckError(
        'refused',
        `The task cannot go back to ${other.path}, which is gone, so it stays here.`,
      );
    if (!own || !theirs || (origin === 'act' && !stands(theirs))) return null;
    if (origin !== 'act' && own.entry.spent)
      throw new PlandeckError('refused', 'That move has been taken back elsewhere.');
    const leavesThisPlan = (entry.intent.type === 'remove') === (origin === 'act');
    const halves = await (leavesThisPlan ? bringOver(own, theirs) : bringOver(theirs, own));
    return outcomeOf({ ...halves, origin, reverses: own.entry }, handle);
  });
}
