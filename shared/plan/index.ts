import { drawPlan } from './markdown/plan';
import { readPlan, withinStack } from './read';
import type { Plan, ReadOptions } from './types';

/** Reads a plan from its text, which has no BOM, and draws it for the screen. */
export function parsePlan(text: string, options?: ReadOptions): Plan {
  return withinStack(() => drawPlan(readPlan(text, options)));
}
