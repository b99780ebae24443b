import { homedir, tmpdir } from 'node:os';
import { localDay } from '../../shared/days';
import type { ElsewhereById } from '../../shared/elsewhere';
import type { DecisionFacts } from '../../shared/plan/types';
import { isInside } from '../disk/paths';
import { journalsSince } from '../journal/recent';

/** A file that lies loose in one of these, or above one, has no folder of plans around it that is worth indexing. */
const isTooWide = (root: string): boolean =>
  [homedir(), tmpdir()].some((wide) => wide === root || isInside(root, wide));

/** Gives, for any plan of the folder, what its other files say of that plan's items. */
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

/** Of these actions, the answers that a later one replaced, given in another plan's copy of the same question. */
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

/** How often a wait looks whether the user has done anything in another plan. */
const LOOK_EVERY_MS = 1_000;

/**
 * For one who polls a decision: gives it with the answer that another copy of it has, if any has one. The folder is
 * read at first, and again only when the user has acted in it.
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
