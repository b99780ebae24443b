import type { ActionResult } from '../../../shared/api/plans';
import type { Action, Intent, Target } from '../../../shared/patch/types';
import { findItem } from '../../../shared/plan/items';
import type { Item, ItemFacts } from '../../../shared/plan/types';
import { call } from '../bridge';
import { toast } from '../ui/toast';
import { reportError } from './errors';
import { expectDocument, updatePlan, usePlan } from './plan';
import { journalStep, recordStep, stepOfParts } from './undo';
import type { Step } from './undo/types';

/**
 * Paints the intent at once, writes it, and offers to undo it. When it is refused, the screen goes
 * back, the user is told why, and the result is null.
 */
export async function act(
  intent: Intent,
  path = usePlan.getState().document?.path,
): Promise<ActionResult | null> {
  if (!path) return null;
  const writing = write(intent, path);
  void recordStep(
    writing.then((result) => (result?.entry ? journalStep(path, result.label, [result.entry]) : null)),
  );
  return writing;
}

/** Several actions on one item, as one step. Each finds the item as the one before left it. */
export async function actInSequence(
  item: Item,
  actions: Action[],
  path: string,
  label: string,
): Promise<void> {
  async function writeAll(): Promise<Step | null> {
    const entries: string[] = [];
    let target: Target = { id: item.id, seen: item.rev };
    let last = label;
    for (const action of actions) {
      const result = await write({ ...action, ...target }, path);
      if (!result) return entries.length > 0 ? journalStep(path, last, entries) : null;
      if (result.entry) entries.push(result.entry);
      const { plan } = result.document;
      target = {
        id: result.itemId,
        seen: plan ? findItem(plan, { id: result.itemId }).item?.rev : undefined,
      };
      last = result.label;
    }
    return journalStep(path, label, entries);
  }
  await recordStep(writeAll());
}

/** Actions on any plans, as one step. It stops at a refusal, and gives whether anything was written. */
export async function actOnEach(
  requests: { path: string; intent: Intent }[],
  label: string,
): Promise<boolean> {
  const parts: Step[] = [];
  async function writeAll(): Promise<Step | null> {
    for (const [done, { path, intent }] of requests.entries()) {
      const result = await write(intent, path);
      if (!result) return stepOfParts(`${label}, but only the first ${done}`, parts);
      if (result.entry) parts.push(journalStep(path, result.label, [result.entry]));
    }
    return stepOfParts(label, parts);
  }
  await recordStep(writeAll());
  return parts.length > 0;
}

/** Writes without recording a step: the caller does that. */
export async function write(intent: Intent, path: string): Promise<ActionResult | null> {
  const request = { path, intent };
  updatePlan({ pending: [...usePlan.getState().pending, request] });
  const receive = expectDocument();
  try {
    const result = await call('plan.act', request);
    await receive(result.document);
    if (!result.entry) toast(result.label);
    return result;
  } catch (error) {
    reportError(error);
    return null;
  } finally {
    updatePlan({ pending: usePlan.getState().pending.filter((other) => other !== request) });
  }
}

/** Acts on an item as the user sees it, so that one the agent has since changed is refused. */
export function actOn(item: ItemFacts, action: Action, path?: string): Promise<ActionResult | null> {
  return act({ ...action, id: item.id, seen: item.rev }, path);
}
