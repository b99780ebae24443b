import type { Peers } from './peers';

export interface Shape<Facts> {
  /** Finishes the sentence "It ...". */
  name: string;
  test(facts: Facts): boolean;
}

export interface Sign<Facts> extends Shape<Facts> {
  weight: number;
}

export interface Evidence<Facts> {
  /** Any one of these makes an item, with no sum. */
  certain: Shape<Facts>[];
  /** Left out, they are 7 and 5. */
  tiers?: Tiers;
  /** False where no sum can make a maybe, which spares most lines the weighing. */
  isWorthWeighing?(facts: Facts): boolean;
  /** In its own words or shape. An item needs at least one that counts for it. */
  own: Sign<Facts>[];
  /** In its headings and its file. */
  setting: Sign<Facts>[];
  /** What it shares with the candidates that are set out like it, and the signs in what those are. */
  list?: { groupOf(facts: Facts): object | null; signs: Sign<Peers<Facts>>[] };
}

/** The least sums that make a candidate sure, and a maybe. Below both, it is plain text. */
export interface Tiers {
  sure: number;
  maybe: number;
}

export const tiersOf = ({ tiers = { sure: 7, maybe: 5 } }: Pick<Evidence<never>, 'tiers'>): Tiers => tiers;

/** The name of the certain shape that a click gives an item. */
export const OUR_MARK = "carries one of Plandeck's marks";

/** No other signs outweigh this. */
export const NEVER = -20;

export interface Weighing {
  certain: string | null;
  signs: { name: string; weight: number; own: boolean }[];
  sum: number;
}

/** `inFull` gives the signs of a hopeless candidate too. */
export function weighSigns<Facts>(evidence: Evidence<Facts>, facts: Facts, inFull = false): Weighing {
  const { own, setting, isWorthWeighing } = evidence;
  const weighing: Weighing = { certain: null, signs: [], sum: 0 };
  if (!inFull && isWorthWeighing?.(facts) === false) return weighing;
  for (const table of [own, setting])
    for (const { name, weight, test } of table) {
      if (!test(facts)) continue;
      weighing.signs.push({ name, weight, own: table === own });
      weighing.sum += weight;
    }
  return weighing;
}

export function weigh<Facts>(evidence: Evidence<Facts>, facts: Facts, inFull = false): Weighing {
  const shape = evidence.certain.find(({ test }) => test(facts));
  return shape ? { certain: shape.name, signs: [], sum: 0 } : weighSigns(evidence, facts, inFull);
}

type Test<Facts> = (facts: Facts) => boolean;

export const all =
  <Facts>(...tests: Test<Facts>[]): Test<Facts> =>
  (facts) =>
    tests.every((test) => test(facts));

export const any =
  <Facts>(...tests: Test<Facts>[]): Test<Facts> =>
  (facts) =>
    tests.some((test) => test(facts));

export const not =
  <Facts>(test: Test<Facts>): Test<Facts> =>
  (facts) =>
    !test(facts);
