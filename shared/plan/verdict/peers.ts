import type { Peers } from '../evidence/peers';
import { OUR_MARK, sumOf, weighSigns, type Evidence, type Weighing } from '../evidence/sign';
import { outcomeOf, type AnyCandidate, type Judgement } from './judgement';

function withSigns<Case>(evidence: Evidence<Case>, weighing: Weighing, peers: Peers<Case>): Weighing {
  const signs = (evidence.list?.signs ?? [])
    .filter(({ test }) => test(peers))
    .map(({ name, weight }) => ({ name, weight, own: false }));
  const all = [...weighing.signs, ...signs];
  return { certain: weighing.certain, signs: all, sum: sumOf(all) };
}

/**
 * Whether a candidate is an item on its own signs. Clicks and corrections are ignored, so they never change
 * how its neighbours read.
 */
function passesAlone<Case>(evidence: Evidence<Case>, facts: Case, one: Judgement): boolean {
  if (!one.isCorrected && one.certain !== OUR_MARK) return one.certain !== null || one.sum >= one.tiers.sure;
  const isCertain = evidence.certain.some(({ name, test }) => name !== OUR_MARK && test(facts));
  return isCertain || weighSigns(evidence, facts).sum >= one.tiers.sure;
}

/** People read a list as a whole. So each candidate is weighed once more, beside the others of its kind. */
export function judgeAmongPeers<Case>(
  evidence: Evidence<Case>,
  judged: Map<Judgement<AnyCandidate>, Case>,
): void {
  const groups = new Map<object, Judgement[]>();
  for (const [one, facts] of judged) {
    const key = evidence.list?.groupOf(facts);
    if (key && !groups.get(key)?.push(one)) groups.set(key, [one]);
  }
  for (const group of groups.values()) {
    const passing = new Set(group.filter((one) => passesAlone(evidence, judged.get(one) as Case, one)));
    for (const one of passing.size > 0 ? group : []) {
      if (one.isCorrected || one.certain !== null) continue;
      const peers = {
        facts: judged.get(one) as Case,
        count: group.length - 1,
        items: passing.size - Number(passing.has(one)),
      };
      const { weigh } = one;
      Object.assign(one, withSigns(evidence, one, peers));
      one.weigh = (inFull) => withSigns(evidence, weigh(inFull), peers);
      one.outcome = outcomeOf(one, one.tiers);
    }
  }
}
