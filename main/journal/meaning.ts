import type { EarlierChoice, KnownDecision, KnownDraft } from '../../shared/api/plans';
import { likenessOf } from '../../shared/matching/likeness';
import { wordShare } from '../../shared/matching/overlap';
import { isSameWording, wordingOf } from '../../shared/message/wording';
import type { Intent } from '../../shared/patch/types';
import { chosenOption } from '../../shared/plan/choice';
import { findItem } from '../../shared/plan/items';
import type { DecisionFacts, DraftFacts, ItemFacts, OptionFacts, PlanFacts } from '../../shared/plan/types';
import { RECENT_MS, actionsInForce, supersededBy } from './in-force';
import type { Choice, JournalEntry, Meaning } from './types';

/**
 * Normalises an option for comparing: drops case, spacing, emoji and a final stop, but keeps signs such as
 * "-" and "€".
 */
function bare(text: string): string {
  return text
    .toLowerCase()
    .replace(/\ufe0f|[\p{Emoji_Presentation}✓✔]/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/^ |[ .。]+$/g, '');
}

/**
 * The option that a decision's answer names, in full. Undefined when the user answered in their own words.
 */
function choiceIn({ question, options, answer, status }: DecisionFacts): Choice | undefined {
  const option = chosenOption({ options, answer });
  return option && { question, status, key: option.key, text: option.text, details: option.detailText };
}

/** What to record beside a new mark: the option that was chosen, or the message that was sent. */
export function meaningOf({ type }: Intent, item: ItemFacts | undefined): Meaning {
  if (type === 'decide' && item?.type === 'decision') return { chosen: choiceIn(item) };
  if (type !== 'sent' || item?.type !== 'draft') return {};
  return { sent: { wording: wordingOf(item), likeness: likenessOf(item) } };
}

/** The meaning of the mark that an action is about to replace, so that undo can restore it too. */
export function meaningBefore(plan: PlanFacts, entries: JournalEntry[], intent: Intent): Meaning | undefined {
  const isAnswer = intent.type === 'decide' || intent.type === 'undecide';
  const item = isAnswer ? findItem(plan, intent).item : undefined;
  const entry =
    item?.type === 'decision' ? answersIn(plan, entries).get(item) : supersededBy(entries, intent);
  return entry?.chosen || entry?.sent ? { chosen: entry.chosen, sent: entry.sent } : undefined;
}

/**
 * Whether an option is the one that the user chose. The agent may have added to its details, but not changed
 * them.
 */
export function isChoice({ text, detailText }: OptionFacts, choice: Choice): boolean {
  return bare(text) === bare(choice.text) && bare(detailText).includes(bare(choice.details));
}

/** Whether a decision's answer is this key. The reader gives "Option A" for a mark whose option has gone. */
const namesKey = ({ answer }: DecisionFacts, key: string): boolean =>
  answer?.replace(/^options? /i, '') === key;

/** The journal entry of each answer still in force, keyed by the decision that now carries it. */
function answersIn(plan: PlanFacts, entries: JournalEntry[]): Map<DecisionFacts, JournalEntry> {
  const answers = new Map<DecisionFacts, JournalEntry>();
  const strays: [JournalEntry, Choice][] = [];
  for (const { entry } of actionsInForce(entries)) {
    if (entry.intent.type !== 'decide') continue;
    const { item } = findItem(plan, entry.target);
    if (item?.type === 'decision') answers.set(item, entry);
    else if (entry.chosen) strays.push([entry, entry.chosen]);
  }
  // A reworded or moved question has a new id, so it is found by the mark that moved with it.
  for (const [entry, { key, status, question }] of strays.reverse()) {
    const likeness = (decision: DecisionFacts): number => wordShare(question, decision.question);
    const [heir] = plan.decisions
      .filter((decision) => !answers.has(decision) && namesKey(decision, key) && decision.status === status)
      .sort((a, b) => likeness(b) - likeness(a));
    if (heir) answers.set(heir, entry);
  }
  return answers;
}

function earlierChoice(
  plan: PlanFacts,
  decision: DecisionFacts,
  entry: JournalEntry,
): EarlierChoice | undefined {
  const { chosen, intent, at } = entry;
  const key = chosen?.key ?? (intent.type === 'decide' ? intent.answer.toUpperCase() : '');
  // A decision whose options were removed is only a record, so its answer cannot point at the wrong one.
  if (decision.options.length === 0 || !namesKey(decision, key)) return undefined;
  if (!chosen)
    return isDoubtful(plan, decision, entry) ? { at, key, text: null, details: '', nowKey: null } : undefined;
  const same = [...decision.options, chosenOption(decision) ?? []]
    .flat()
    .filter((option) => isChoice(option, chosen));
  if (same.some((option) => option.key === key)) return undefined;
  return { at, key, text: chosen.text, details: chosen.details, nowKey: same[0]?.key ?? null };
}

/**
 * Whether an answer recorded by 0.1.0 may be stale. Such an entry lacks the option's words, so any change
 * counts.
 */
function isDoubtful(plan: PlanFacts, decision: DecisionFacts, { target, recorded }: JournalEntry): boolean {
  return (
    choiceIn(decision) !== undefined &&
    Date.now() - recorded < RECENT_MS &&
    findItem(plan, target).status === 'changed'
  );
}

/** Reopens each decision whose mark has come to name an option that the user did not choose. */
export function withTrueAnswers<Of extends PlanFacts>(plan: Of, entries: JournalEntry[]): Of {
  const answers = answersIn(plan, entries);
  const decisions = plan.decisions.map((decision): KnownDecision<DecisionFacts> => {
    const entry = answers.get(decision);
    const earlier = entry && earlierChoice(plan, decision, entry);
    return earlier ? { ...decision, answer: null, status: null, earlier } : decision;
  });
  return { ...plan, decisions };
}

/** Adds `sentAs`, the words that were really sent, to each sent draft that has been reworded since. */
export function withSentWords<Of extends PlanFacts>(plan: Of, entries: JournalEntry[]): Of {
  const sent = new Map(
    actionsInForce(entries).flatMap(({ entry }) =>
      entry.sent ? [[findItem<PlanFacts>(plan, entry.target).item, entry.sent] as const] : [],
    ),
  );
  const drafts = plan.drafts.map((draft): KnownDraft<DraftFacts> => {
    const sentAs = sent.get(draft)?.wording;
    return draft.state === 'sent' && sentAs && !isSameWording(sentAs, draft) ? { ...draft, sentAs } : draft;
  });
  return { ...plan, drafts };
}
