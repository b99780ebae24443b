import { flushSync } from 'react-dom';
import { itemsOf } from '../../../shared/plan/items';
import type { Maybe } from '../../../shared/plan/types';
import { controlFor, stopOf } from '../../base/keys/stops';
import { loadPlan, usePlan } from '../../base/store/plan';
import { useView } from '../../base/store/view';
import { correct, spotOf } from '../correct/actions';

/** Makes a maybe sure and goes to it. With a `key`, it also presses the control on its card that has that key. */
export async function promote(path: string, maybe: Maybe, key?: string): Promise<void> {
  if (!(await correct(spotOf({ path, item: maybe }), { as: maybe.type }))) return;
  if (usePlan.getState().path !== path) return;
  await loadPlan(path);
  const plan = usePlan.getState().saved?.plan;
  const item =
    plan && itemsOf(plan).find(({ id, aliases }) => id === maybe.id || aliases?.includes(maybe.id));
  if (!item) return;
  flushSync(() => useView.setState({ destination: { itemId: item.id } }));
  const stop = stopOf(item.id);
  const control = stop && key ? controlFor(stop, key) : undefined;
  if (control instanceof HTMLButtonElement) control.click();
  else control?.focus();
}
