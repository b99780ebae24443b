import { withCorrections } from '../../shared/correct/asked';
import { correctionFor } from '../../shared/correct/index';
import { messageAfterEdit } from '../../shared/correct/message';
import { PlandeckError } from '../../shared/errors';
import { messageForms } from '../../shared/message/index';
import { explain } from '../../shared/plan/explain';
import { parsePlan } from '../../shared/plan/index';
import { findItem } from '../../shared/plan/items';
import { passagesOf } from '../../shared/plan/markdown/passages';
import { readItems } from '../../shared/plan/read';
import { takeAnswer } from '../../shared/second-reader/take';
import { canEncode } from '../disk/encoding';
import { aboutOf } from '../journal/about';
import { lookalikesOf } from '../journal/lookalikes';
import { patchQuickly } from './patching';
import type { JobRefusal, JobRequest, ParserJobs } from './types';

const jobs: ParserJobs = {
  read(text, options) {
    const plan = parsePlan(text, options);
    const forms = plan.drafts.map((draft) => [draft.id, messageForms(draft, options.contract ?? {}, text)]);
    return { plan, messages: Object.fromEntries(forms) };
  },
  facts: readItems,
  patch(text, { encoding, ...given }, intent) {
    const correction = messageAfterEdit(text, given, intent);
    const options = correction ? { ...given, ...withCorrections(given, { add: [correction] }) } : given;
    const result = patchQuickly(text, intent, { ...options, canEncode: (part) => canEncode(part, encoding) });
    if (!result.ok) return result;
    const { plan, ...patched } = result;
    const own = intent.type === 'remove' ? undefined : findItem(plan, patched.target).item;
    const item = own ?? patched.item;
    const about = item && aboutOf(item);
    return { ...patched, item, about, lookalikes: about && lookalikesOf(plan, about, own), correction };
  },
  passages: passagesOf,
  explain,
  correct: (text, options, request) => orRefusal(() => correctionFor(text, options, request)),
  takeAnswer: (text, options, answer, by) => orRefusal(() => takeAnswer(text, options, answer, by)),
};

/** Whatever a job throws is reported as a plan that cannot be read, so a refusal is returned instead. */
function orRefusal<Result>(work: () => Result): Result | JobRefusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof PlandeckError) return { code: error.code, refused: error.message };
    throw error;
  }
}

export function runJob({ name, args }: JobRequest): unknown {
  return Reflect.apply(jobs[name], null, args);
}
