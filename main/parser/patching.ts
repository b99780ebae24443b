import { applyIntent } from '../../shared/patch/index';
import type { Intent, Patched, PatchOptions, Refusal } from '../../shared/patch/types';
import { chapterHolding, parsePlan, parseRewrite } from '../../shared/plan/index';
import type { Plan } from '../../shared/plan/types';

type Drawn = Patched & { plan: Plan };

/** These look at no other item, wherever it stands. */
const MARKS = new Set<Intent['type']>([
  ...(['done', 'undone', 'set', 'decide', 'undecide'] as const),
  ...(['sent', 'unsent', 'skip', 'unskip', 'note', 'unnote'] as const),
]);

/** Null unless the write leaves the rest of the plan as it was, by not touching anything that it depends on. */
function patchOneChapter(text: string, intent: Intent, options: PatchOptions): Drawn | null {
  const chapter = intent.type !== 'add' && MARKS.has(intent.type) ? chapterHolding(intent, text) : null;
  if (chapter === null) return null;
  const narrowed = { ...options, chapters: [chapter] };
  const result = applyIntent(text, intent, narrowed);
  const plan = result.ok && parseRewrite(result.text, narrowed);
  return plan ? { ...result, plan } : null;
}

/** Carries out an intent and draws the result. Most clicks need only their own chapter read, before and after. */
export function patchAndDraw(text: string, intent: Intent, options: PatchOptions): Drawn | Refusal {
  const quick = patchOneChapter(text, intent, options);
  if (quick) return quick;
  const result = applyIntent(text, intent, options);
  return result.ok ? { ...result, plan: parsePlan(result.text, options) } : result;
}
