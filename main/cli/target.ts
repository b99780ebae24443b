import { statSync } from 'node:fs';
import path from 'node:path';
import { PlandeckError } from '../../shared/errors';
import type { OpenTarget } from '../app/types';

/** What `open` or `serve` was asked to show. Null when it was not told. */
export function targetFrom(given: string | undefined, demo: boolean | undefined): OpenTarget | null {
  if (demo && given !== undefined)
    throw new PlandeckError('invalid', `Give either ${given} or --demo, not both.`);
  if (demo) return 'demo';
  if (given === undefined) return null;
  if (!statSync(given, { throwIfNoEntry: false })) {
    throw new PlandeckError('failed', `${given}: there is no such folder or file.`);
  }
  return { path: path.resolve(given) };
}
