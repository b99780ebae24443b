import { newestFirst } from '../../../shared/order';
import { parsePlan } from '../../../shared/plan/index';
import { digestOf } from '../digest';

/** Texts by path, as the index would hold them. */
export const indexed = (files: Record<string, string>, contract = {}) =>
  Object.entries(files)
    .map(([path, text]) => ({ path, ...digestOf(parsePlan(text, { path, contract }), text, path) }))
    .sort(newestFirst);
