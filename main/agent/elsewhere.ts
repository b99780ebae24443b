import { homedir, tmpdir } from 'node:os';
import { localDay } from '../../shared/days';
import type { ElsewhereById } from '../../shared/elsewhere';
import type { DecisionFacts } from '../../shared/plan/types';
import { isInside } from '../disk/paths';
import { journalsSince } from '../journal/recent';

/**
 * Whether a folder is the home or temporary folder, or above one. Those are too wide to index for a loose
 * file.
 */
const isTooWide = (root: string): boolean =>
  [homedir(), tmpdir()].some((wide) => wide === root || isInside(root, wide));

/** Returns a function that gives, for any plan of the folder, what the other files say about its items. */
export async function readElsewhere(root: string, home: string): Promise<(path: string) => ElsewhereById> {
  if (isTooWide(root)) return () => ({});
  const [{ readOpenItems }, { elsewhereOf }] = await Promise.all([
    import('../archive/open'),
    import('../open-items/elsewhere'),
  ]);
  const model = await readOpenItems(root, { home, isQuiet: true, isGuessed: true });
  return (path) => elsewhereOf(model, path, localDay());
}

interface Action {
  path: string;
  itemId: string;
  intent: { type: string };
}

/**
 * The answers among these actions that the user has since replaced, in another plan's copy of the same
 * question.
 */
export async function replacedAnswers<Of extends Action>(
  root: string,
  home: string,
  actions: Of[],
): Promise<Of[]> {
  const answers = actions.filter(({ intent }) => intent.type === 'decide');
  // The folder is read only when two plans have answers, so that a hook stays quick.
  if (new Set(answers.map(({ path }) => path)).size < 2) return [];
  const elsewhereIn = await readElsewhere(root, home).catch(() => null);
  return answers.filter(({ path, itemId }) => {
    const last = elsewhereIn?.(path)[itemId]?.settled;
    return answers.some((other) => other.path === last?.path && other.itemId === last.id);
  });
}

/** How often a wait checks whether the user has acted in another plan. */
const LOOK_EVERY_MS = 1_000;

/**
 * Returns a function that fills in a decision's answer from any other copy of it. The folder is read once,
 * and again only after the user has acted in it.
 */
export function followAnswerElsewhere(root: string, home: string, path: string) {
  let lookedAt: number | null = null;
  let elsewhere: ElsewhereById = {};
  return async <Of extends DecisionFacts>(decision: Of): Promise<Of> => {
    const [since, now] = [lookedAt, Date.now()];
    if (since === null || now - since >= LOOK_EVERY_MS) {
      lookedAt = now;
      const hasNews = since === null || (await journalsSince(root, home, since, async () => [])).size > 0;
      if (hasNews) elsewhere = (await readElsewhere(root, home).catch(() => null))?.(path) ?? {};
    } else if (decision.answer !== null) return decision;
    const answer = elsewhere[decision.id]?.settled?.answer;
    if (answer === undefined) return decision;
    return { ...decision, answer: decision.options.find(({ text }) => text === answer)?.key ?? answer };
  };
}
