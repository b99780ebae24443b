import { useEffect } from 'react';
import type { PlanDocument } from '../../shared/api/plans';
import { findItem, itemsOf } from '../../shared/plan/items';
import type { Item, Plan, Section } from '../../shared/plan/types';
import { focusPlace } from '../base/keys/focus';
import { flash, unfold } from '../base/keys/reveal';
import { scroller, stopOf } from '../base/keys/stops';
import { usePlan } from '../base/store/plan';
import { useView, type Mode, type PlaceInPlan } from '../base/store/view';
import { findLine } from './find/line';

interface Landing {
  block: HTMLElement;
  /** The start of the line, where the block holds more than that line. */
  range?: Range;
}

/** Goes to the place that `showPlan` was given, once the plan is drawn. */
export function useDestination(mode: Mode): void {
  const destination = useView((state) => state.destination);
  useEffect(() => {
    const { saved } = usePlan.getState();
    if (!destination || !saved) return;
    const landing = mode === 'source' ? inSource(destination, saved) : inPlan(destination, saved);
    const isLeftOut = mode === 'changes' || (!landing && mode === 'focus' && destination.line !== undefined);
    if (isLeftOut) return void useView.setState({ mode: 'cockpit' });
    useView.setState({ destination: null });
    if (landing) goTo(landing, destination.line === undefined ? 'nearest' : 'start');
  }, [destination, mode]);
}

function goTo({ block, range }: Landing, position: ScrollLogicalPosition): void {
  unfold(block);
  focusPlace(block.closest<HTMLElement>('[data-stop]') ?? block);
  if (block === scroller()) return void block.scrollTo(0, 0);
  block.scrollIntoView({ block: range ? 'center' : position });
  // The block may be taller than the window.
  if (range) scroller()?.scrollBy({ top: range.getBoundingClientRect().top - innerHeight / 2 });
  flash(block);
}

const landingOn = (block: HTMLElement | null): Landing | null => block && { block };

function inSource({ itemId, line }: PlaceInPlan, { plan }: PlanDocument): Landing | null {
  const item = plan && itemId ? findItem(plan, { id: itemId }).item : undefined;
  return landingOn(document.querySelector(`[data-line="${item?.line ?? line}"]`));
}

function elementOf(part: Item | Section): HTMLElement | null {
  if ('type' in part) return stopOf(part.id);
  const section = document.querySelector<HTMLElement>(`[data-section="${CSS.escape(part.id)}"]`);
  return section?.querySelector(':scope > details') ?? section;
}

/** The item and the section that start nearest above a line, the nearer one first. */
function partsAbove(line: number, plan: Plan): (Item | Section)[] {
  const nearest = <Part extends { line: number }>(parts: Part[]): Part[] =>
    parts
      .filter((part) => part.line <= line)
      .sort((a, b) => a.line - b.line)
      .slice(-1);
  const [items, sections] = [nearest(itemsOf(plan)), nearest(plan.sections)];
  const isInItem = (item: Item): boolean =>
    item.line >= (sections[0]?.line ?? 0) && (item.type !== 'task' || line <= item.endLine);
  return [...items.filter(isInItem), ...sections];
}

/** The item, else the line's own words, else whatever starts nearest above the line. */
function inPlan({ itemId, line }: PlaceInPlan, { plan, text }: PlanDocument): Landing | null {
  const named = itemId ? stopOf(itemId) : null;
  if (named || line === undefined || !plan) return landingOn(named);
  const parts = partsAbove(line, plan).map((part) => ({ root: elementOf(part), firstLine: part.line }));
  const [nearest = { root: scroller(), firstLine: 1 }] = parts;
  if (nearest.firstLine === line) return landingOn(nearest.root);
  for (const { root, firstLine } of [nearest, ...parts.slice(1)]) {
    const found = root && findLine(root, text, { firstLine, line });
    if (found) return found;
  }
  return landingOn(nearest.root);
}
