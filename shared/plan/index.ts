import { PlandeckError } from '../errors';
import { readPlan } from './read';
import type { Plan, ReadOptions } from './types';

/** Reads a plan from its text, which has no BOM. Throws only when the text is nested past all reason. */
export function parsePlan(text: string, options?: ReadOptions): Plan {
  try {
    return readPlan(text, options).plan;
  } catch (error) {
    if (error instanceof RangeError)
      throw new PlandeckError('failed', 'its Markdown is nested past the limit of the call stack', {
        cause: error,
      });
    throw error;
  }
}
