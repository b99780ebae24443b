import { applyIntent } from '../../shared/patch/index';
import type { Intent, Patched, PatchOptions, Refusal } from '../../shared/patch/types';
import { chapterHolding, parseRewrite } from '../../shared/plan/index';

/** The intents that depend on no other item, and so need only their own chapter read. */
const MARKS = new Set<Intent['type']>([
  ...(['done', 'undone', 'set', 'decide', 'undecide'] as const),
  ...(['sent', 'unsent', 'skip', 'unskip', 'note', 'unnote'] as const),
]);

/** Applies an intent by reading only its item's chapter. Null if that could affect the rest of the plan. */
function patchOneChapter(text: string, intent: Intent, options: PatchOptions): Patched | null {
  const chapter = intent.type !== 'add' && MARKS.has(intent.type) ? chapterHolding(intent, text) : null;
  if (chapter === null) return null;
  const narrowed = { ...options, chapters: [chapter] };
  const result = applyIntent(text, intent, narrowed);
  const plan = result.ok && parseRewrite(result.text, narrowed);
  return plan ? { ...result, plan } : null;
}

/** As `applyIntent`. Most clicks need only their own chapter read, before and after. */
export function patchQuickly(text: string, intent: Intent, options: PatchOptions): Patched | Refusal {
  return patchOneChapter(text, intent, options) ?? applyIntent(text, intent, options);
}
