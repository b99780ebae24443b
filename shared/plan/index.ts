import { termsOf } from '../contract/terms';
import { findItem, type Target } from './items';
import { drawPlan } from './markdown/plan';
import { holds } from './outline/lines';
import { scan } from './outline/scanned';
import { readPlan, withinStack, type PartOptions } from './read';
import { changedChapters, rewritten, settingOf, type Drawn } from './changed-chapters';
import type { Plan, ReadOptions } from './types';

let last: Drawn | undefined;

function draw(text: string, options: PartOptions): Drawn {
  const reading = readPlan(text, options);
  const plan = withinStack(() => drawPlan(reading));
  return { scanned: scan(text, reading.source.terms), plan, setting: settingOf(reading) };
}

/**
 * Like `parsePlan`, but reads only the chapters that differ from the last plan parsed. Null when that is not
 * enough, or when a changed chapter is not among the given `chapters`.
 */
export function parseRewrite(text: string, { chapters: allowed, ...options }: PartOptions): Plan | null {
  const changed =
    last &&
    changedChapters(
      last.scanned,
      withinStack(() => scan(text, termsOf(options.contract))),
    );
  if (!last || !changed || changed.some((position) => allowed?.includes(position) === false)) return null;
  const chapters = allowed ?? changed;
  const part = draw(text, { ...options, chapters });
  const plan = rewritten(last, part, chapters);
  if (plan) last = { ...part, plan };
  return plan;
}

/** Reads a plan from its text, which has no BOM, and draws it for the screen. What it returns is shared: never change it. */
export function parsePlan(text: string, options: ReadOptions = {}): Plan {
  return parseRewrite(text, options) ?? (last = draw(text, options)).plan;
}

/** The position of an item's chapter, if `text` is the plan that was parsed last and the item is as it was seen. */
export function chapterHolding(target: Target, text: string): number | null {
  if (last?.scanned.text !== text) return null;
  const { item } = findItem(last.plan, target);
  if (item?.id !== target.id || item.rev !== (target.seen ?? item.rev)) return null;
  const position = last.scanned.chapters().findIndex((chapter) => holds(chapter, item.line - 1));
  return position < 0 ? null : position;
}
