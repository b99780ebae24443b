import { tokensOf } from '../../shared/matching/tokens';
import type { ItemFacts, PlanFacts } from '../../shared/plan/types';
import { aboutOf } from './about';
import type { About } from './types';

const MOST_ALIKE = 8;

interface NamedItem {
  item: ItemFacts;
  own: string;
  lower: string;
}

/** Cached, since every entry of a plan's journal searches the same items. */
const namedItems = new WeakMap<PlanFacts, NamedItem[]>();

function namedItemsOf(plan: PlanFacts): NamedItem[] {
  const named =
    namedItems.get(plan) ??
    [...plan.tasks, ...plan.decisions, ...plan.maybe].map((item) => {
      const own = aboutOf(item).text;
      return { item, own, lower: own.toLowerCase() };
    });
  namedItems.set(plan, named);
  return named;
}

/**
 * The few items that share the most words with one. It runs at every click, over the whole plan, so it only narrows
 * the field: the matcher says which of them is the same.
 */
export function itemsLike(plan: PlanFacts, { type, text }: About): ItemFacts[] {
  const words = [...new Set(tokensOf(text))];
  return namedItemsOf(plan)
    .filter(({ item }) => item.type === type)
    .map(({ item, own, lower }) => {
      const shared = words.filter((word) => lower.includes(word)).length;
      return { item, likeness: own === text ? Infinity : shared, gap: Math.abs(own.length - text.length) };
    })
    .filter(({ likeness }) => likeness >= Math.min(2, Math.ceil(words.length / 2)))
    .sort((a, b) => b.likeness - a.likeness || a.gap - b.gap)
    .slice(0, MOST_ALIKE)
    .map(({ item }) => item);
}

/** The other items of a plan that could later be taken for this one. `own` is the item itself, if it is there. */
export function lookalikesOf(plan: PlanFacts, about: About, own: ItemFacts | undefined): About[] {
  return itemsLike(plan, about)
    .filter((item) => item !== own)
    .map(aboutOf);
}
