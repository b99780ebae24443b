import type { ActionResult, PlanDocument } from '../../shared/api/plans';
import type { ServiceContext } from '../service';
import { createQueue } from '../disk/queue';
import type { PlanFolder } from './types';

export type ChangeResult = ActionResult | PlanDocument | null;

/** Keeps every window up to date on the plans that one of them has read. */
export interface Feed {
  read(path: string): Promise<PlanDocument>;
  /** Runs a change to a plan. The windows get its result once, and never an older document after it. */
  change<Result extends ChangeResult>(path: string, work: () => Promise<Result>): Promise<Result>;
  close(): void;
}

/**
 * The parts of a document whose change needs a redraw. `fresh` is left out, so highlights stay while the user
 * reads.
 */
const signatureOf = ({ version, lost, plan }: PlanDocument): string =>
  JSON.stringify([
    version,
    lost,
    plan?.drafts.map((draft) => draft.state),
    plan?.decisions.map(({ answer }) => answer),
  ]);

export function createFeed(folder: PlanFolder, emit: ServiceContext['emit']): Feed {
  const sent = new Map<string, string | null>();
  const due = new Set<string>();
  const inTurn = createQueue();

  function tell(document: PlanDocument): void {
    if (!sent.has(document.path) || sent.get(document.path) === signatureOf(document)) return;
    sent.set(document.path, signatureOf(document));
    emit('plan.changed', document);
  }

  /** After our own write, the plan is read again only if the windows do not have that version yet. */
  function noteWritten(path: string, version: string): void {
    void inTurn(path, async () => sent.get(path)?.includes(version) || refresh(path));
  }

  function refresh(path: string): void {
    if (!sent.has(path) || due.has(path)) return;
    due.add(path);
    void inTurn(path, async () => {
      due.delete(path);
      // A file that cannot be read just now stays on screen as it was.
      const document = await folder.read(path).catch(() => null);
      if (document) tell(document);
    });
  }

  const stop = folder.onChange((change) => {
    if (change.type === 'plan' && change.written) noteWritten(change.path, change.written);
    else if (change.type === 'plan') refresh(change.path);
    if (change.type === 'removed' && sent.has(change.path)) {
      sent.set(change.path, null);
      emit('plan.removed', { path: change.path });
    }
    if (change.type !== 'contract') return;
    for (const path of sent.keys()) {
      sent.set(path, null);
      refresh(path);
    }
  });

  return {
    read: (path) =>
      inTurn(path, async () => {
        const isFirst = !sent.has(path);
        if (isFirst) sent.set(path, null);
        const document = await folder.read(path);
        if (!isFirst) return document;
        sent.set(path, signatureOf(document));
        // With nothing highlighted, marking the plan as seen hides nothing, and gives a first visit its
        // baseline.
        if (Object.keys(document.fresh).length === 0)
          void inTurn(path, () => folder.markSeen(path, document.version, true)).catch(() => {});
        return document;
      }),
    change: (path, work) =>
      inTurn(path, async () => {
        const outcome = await work().catch((error: unknown) => {
          refresh(path);
          throw error;
        });
        if (outcome) tell('document' in outcome ? outcome.document : outcome);
        return outcome;
      }),
    close() {
      stop();
      sent.clear();
    },
  };
}
