import { useEffect } from 'react';
import { findItem, itemsOf } from '../../shared/plan/items';
import type { Plan } from '../../shared/plan/types';
import { scroller, stopOf } from '../base/keys/stops';
import { usePlan } from '../base/store/plan';
import { useView, type Mode, type Destination } from '../base/store/view';
import { flash, unfold } from '../base/keys/reveal';

/** Goes to the place that `showPlan` was given, once the plan is drawn. */
export function useDestination(mode: Mode): void {
  const destination = useView((state) => state.destination);
  useEffect(() => {
    if (!destination) return;
    const plan = usePlan.getState().saved?.plan;
    const element = mode === 'source' ? sourceLine(destination, plan) : plan && inPlan(destination, plan);
    const isLeftOut = mode === 'changes' || (!element && mode === 'focus' && destination.line !== undefined);
    if (isLeftOut) return void useView.setState({ mode: 'cockpit' });
    useView.setState({ destination: null });
    if (!element) return;
    unfold(element);
    element.focus({ preventScroll: true });
    if (element === scroller()) return void element.scrollTo(0, 0);
    element.scrollIntoView({ block: destination.line === undefined ? 'nearest' : 'start' });
    flash(element);
  }, [destination, mode]);
}

function sourceLine({ itemId, line }: Destination, plan: Plan | null | undefined): HTMLElement | null {
  const item = plan && itemId ? findItem(plan, { id: itemId }).item : undefined;
  return document.querySelector(`[data-line="${item?.line ?? line}"]`);
}

/** The item, else whatever starts nearest above the line. */
function inPlan({ itemId, line }: Destination, plan: Plan): HTMLElement | null {
  const named = itemId ? stopOf(itemId) : null;
  if (named || line === undefined) return named;
  const nearest = [...plan.sections, ...itemsOf(plan)]
    .filter((thing) => thing.line <= line)
    .sort((a, b) => a.line - b.line)
    .at(-1);
  if (!nearest) return scroller();
  if ('type' in nearest) return stopOf(nearest.id);
  const section = document.querySelector<HTMLElement>(`[data-section="${CSS.escape(nearest.id)}"]`);
  return section?.querySelector(':scope > details') ?? section;
}
