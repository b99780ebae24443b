import type { ActionResult } from '../../shared/api/plans';
import type { Action, Intent } from '../../shared/patch/types';
import type { Item } from '../../shared/plan/types';
import { call } from '../bridge';
import { toast } from '../ui/toast';
import { reportError } from './errors';
import { receiveDocument, updatePlan, usePlan } from './plan';
import { useView } from './view';

const shownPath = (): string | undefined => usePlan.getState().document?.path;

/** Outside a plan's own view, as in the Outbox, undo follows the last action to its file. */
const undoPath = (): string | undefined =>
  useView.getState().view === 'plan' ? shownPath() : usePlan.getState().actedOn;

/**
 * Paints the intent at once, writes it, and offers to undo it. When it is refused, the screen goes
 * back, the user is told why, and the result is null.
 */
export async function act(intent: Intent, path = shownPath()): Promise<ActionResult | null> {
  if (!path) return null;
  const entry = { path, intent };
  updatePlan({ pending: [...usePlan.getState().pending, entry], actedOn: path });
  try {
    const result = await call('plan.act', entry);
    receiveDocument(result.document);
    toast(result.label, { action: { label: 'Undo', keys: 'u', run: () => void undo(path) } });
    return result;
  } catch (error) {
    reportError(error);
    return null;
  } finally {
    updatePlan({ pending: usePlan.getState().pending.filter((other) => other !== entry) });
  }
}

/** Acts on an item as the user sees it, so that one the agent has since changed is refused. */
export function actOn(item: Item, action: Action, path?: string): Promise<ActionResult | null> {
  return act({ ...action, id: item.id, seen: item.rev }, path);
}

export function undo(path = undoPath()): Promise<void> {
  return step('undo', path);
}

export function redo(path = undoPath()): Promise<void> {
  return step('redo', path);
}

const STEPS = {
  undo: { done: 'Undone', back: 'redo', backLabel: 'Redo' },
  redo: { done: 'Redone', back: 'undo', backLabel: 'Undo' },
} as const;

async function step(direction: 'undo' | 'redo', path: string | undefined): Promise<void> {
  const { done, back, backLabel } = STEPS[direction];
  try {
    const result = path && (await call(`plan.${direction}`, { path }));
    if (result) {
      receiveDocument(result.document);
      const isOnScreen = useView.getState().view === 'plan' && path === shownPath();
      if (isOnScreen) useView.setState({ destination: { itemId: result.itemId } });
      toast(`${done}: ${result.label}`, { action: { label: backLabel, run: () => void step(back, path) } });
    } else {
      toast(`Nothing to ${direction}`);
    }
  } catch (error) {
    reportError(error);
  }
}
