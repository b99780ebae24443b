import { shortened } from '../correct/describe-correction';
import { itemsOf } from '../plan/items';
import type { DraftFacts, ItemFacts, PlanFacts } from '../plan/types';
import type { Named, ReplyEffect } from './types';

function named(item: ItemFacts): Named {
  const text = item.type === 'task' ? item.text : item.type === 'decision' ? item.question : item.body;
  return {
    type: item.type,
    line: item.type === 'draft' ? item.bodyLines.first : item.line,
    text: shortened(text),
  };
}

const shareLines = ({ bodyLines: a }: DraftFacts, { bodyLines: b }: DraftFacts): boolean =>
  a.first <= b.last && b.first <= a.last;

/** Both are readings of one text, so lines tell which items are the same. */
const isSame = (a: ItemFacts, b: ItemFacts): boolean =>
  a.type === 'draft' && b.type === 'draft' ? shareLines(a, b) : a.type === b.type && a.line === b.line;

export function itemChangesBetween(before: PlanFacts, after: PlanFacts): Omit<ReplyEffect, 'passedOver'> {
  const onlyIn = (plan: PlanFacts, other: ItemFacts[]): Named[] =>
    itemsOf(plan)
      .filter((item) => !other.some((one) => isSame(item, one)))
      .map(named);
  const [widened, narrowed]: [Named[], Named[]] = [[], []];
  for (const draft of after.drafts) {
    const was = before.drafts.find((one) => shareLines(one, draft));
    if (was && was.body !== draft.body)
      (was.body.includes(draft.body) ? narrowed : widened).push(named(draft));
  }
  return {
    added: onlyIn(after, itemsOf(before)),
    removed: onlyIn(before, itemsOf(after)),
    widened,
    narrowed,
  };
}
