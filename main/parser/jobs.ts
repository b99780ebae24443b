import { withCorrections } from '../../shared/correct/asked';
import { correctionFor } from '../../shared/correct/index';
import { messageAfterEdit } from '../../shared/correct/message';
import { PlandeckError } from '../../shared/errors';
import { messageForms } from '../../shared/message/index';
import { explain } from '../../shared/plan/explain';
import { parsePlan } from '../../shared/plan/index';
import { findItem } from '../../shared/plan/items';
import { canEncode } from '../disk/encoding';
import { patchQuickly } from './patching';
import type { JobRequest, Jobs } from './types';

const jobs: Jobs = {
  read(text, options) {
    const plan = parsePlan(text, options);
    const forms = plan.drafts.map((draft) => [draft.id, messageForms(draft, options.contract ?? {}, text)]);
    return { plan, messages: Object.fromEntries(forms) };
  },
  patch(text, { encoding, ...given }, intent) {
    const correction = messageAfterEdit(text, given, intent);
    const options = correction ? { ...given, ...withCorrections(given, { add: [correction] }) } : given;
    const result = patchQuickly(text, intent, { ...options, canEncode: (part) => canEncode(part, encoding) });
    if (!result.ok) return result;
    const { plan, ...patched } = result;
    return { ...patched, item: findItem(plan, patched.target).item, correction };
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
