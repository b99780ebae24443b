import { withCorrections } from '../../shared/correct/asked';
import { correctionFor } from '../../shared/correct/index';
import { messageAfterEdit } from '../../shared/correct/message';
import { PlandeckError } from '../../shared/errors';
import { messageForms } from '../../shared/message/index';
import { explain } from '../../shared/plan/explain';
import { parsePlan } from '../../shared/plan/index';
import type { Plan, ReadOptions } from '../../shared/plan/types';
import { canEncode } from '../disk/encoding';
import { patchAndDraw } from './patching';
import type { JobRequest, Jobs, PlanWithMessages } from './types';

function withMessages(plan: Plan, text: string, options: ReadOptions): PlanWithMessages {
  const messages = Object.fromEntries(
    plan.drafts.map((draft) => [draft.id, messageForms(draft, options.contract ?? {}, text)]),
  );
  return { plan, messages };
}

const jobs: Jobs = {
  read: (text, options) => withMessages(parsePlan(text, options), text, options),
  patch(text, { encoding, ...given }, intent) {
    const correction = messageAfterEdit(text, given, intent);
    const options = correction ? { ...given, ...withCorrections(given, { add: [correction] }) } : given;
    const result = patchAndDraw(text, intent, { ...options, canEncode: (part) => canEncode(part, encoding) });
    return result.ok ? { ...result, ...withMessages(result.plan, result.text, options), correction } : result;
  },
  explain,
  correct(text, options, request) {
    try {
      return correctionFor(text, options, request);
    } catch (error) {
      // Whatever a job throws is reported as a plan that cannot be read.
      if (error instanceof PlandeckError) return { code: error.code, refused: error.message };
      throw error;
    }
  },
};

export function runJob({ name, args }: JobRequest): unknown {
  return Reflect.apply(jobs[name], null, args);
}
