import { messageForms } from '../../shared/message/index';
import { applyIntent } from '../../shared/patch/index';
import { parsePlan } from '../../shared/plan/index';
import { readItems } from '../../shared/plan/read';
import type { ReadOptions } from '../../shared/plan/types';
import { canEncode } from '../folder/encoding';
import type { JobRequest, Jobs, Reading } from './types';

function readingOf(text: string, options: ReadOptions): Reading {
  const plan = parsePlan(text, options);
  const messages = Object.fromEntries(
    plan.drafts.map((draft) => [draft.id, messageForms(draft, options.contract ?? {}, text)]),
  );
  return { plan, messages };
}

const jobs: Jobs = {
  parse: readItems,
  read: readingOf,
  patch(text, { encoding, ...options }, intent) {
    const result = applyIntent(text, intent, { ...options, canEncode: (part) => canEncode(part, encoding) });
    return result.ok ? { ...result, ...readingOf(result.text, options) } : result;
  },
};

export function runJob({ name, args }: JobRequest): unknown {
  return Reflect.apply(jobs[name], null, args);
}
