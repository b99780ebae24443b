import { messageForms } from '../../shared/message/index';
import { applyIntent } from '../../shared/patch/index';
import { parsePlan } from '../../shared/plan/index';
import { readItems } from '../../shared/plan/read';
import type { Plan, ReadOptions } from '../../shared/plan/types';
import { canEncode } from '../folder/encoding';
import type { JobRequest, Jobs, Reading } from './types';

function readingOf(plan: Plan, { contract = {} }: ReadOptions): Reading {
  const messages = Object.fromEntries(plan.drafts.map((draft) => [draft.id, messageForms(draft, contract)]));
  return { plan, messages };
}

const jobs: Jobs = {
  parse: readItems,
  read: (text, options) => readingOf(parsePlan(text, options), options),
  patch(text, { encoding, ...options }, intent) {
    const result = applyIntent(text, intent, { ...options, canEncode: (part) => canEncode(part, encoding) });
    return result.ok ? { ...result, ...readingOf(parsePlan(result.text, options), options) } : result;
  },
};

export function runJob({ name, args }: JobRequest): unknown {
  return Reflect.apply(jobs[name], null, args);
}
