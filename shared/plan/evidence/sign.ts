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
  /** Shapes that make an item outright, with no sum of signs. */
  certain: Shape<Facts>[];
  /** The thresholds, which default to 7 for sure and 5 for maybe. */
  tiers?: Tiers;
  /** False where no sum can make a maybe, which spares most lines the weighing. */
  isWorthWeighing?(facts: Facts): boolean;
  /** Signs in the candidate's own words or shape. An item needs at least one of these in its favour. */
  own: Sign<Facts>[];
  /** Signs in the candidate's headings, file and layout. */
  setting: Sign<Facts>[];
  /** Signs that are made from the very words of a candidate, and so are in no table. */
  wordSigns?(facts: Facts): WeighedSign[];
  /** How candidates are grouped into lists, and the signs that a list gives to each of its members. */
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

export interface WeighedSign {
  name: string;
  weight: number;
  own: boolean;
}

export interface Weighing {
  certain: string | null;
  signs: WeighedSign[];
  sum: number;
}

/** Weights have one decimal place, and so has their sum. */
export const sumOf = (signs: WeighedSign[]): number =>
  Math.round(10 * signs.reduce((sum, { weight }) => sum + weight, 0)) / 10;

/** Weighs a candidate. With `inFull`, it lists the signs even of one that cannot reach a maybe. */
export function weighSigns<Facts>(evidence: Evidence<Facts>, facts: Facts, inFull = false): Weighing {
  const { own, setting, wordSigns, isWorthWeighing } = evidence;
  const signs: WeighedSign[] = [];
  if (!inFull && isWorthWeighing?.(facts) === false) return { certain: null, signs, sum: 0 };
  for (const table of [own, setting])
    for (const { name, weight, test } of table)
      if (test(facts)) signs.push({ name, weight, own: table === own });
  if (wordSigns) signs.push(...wordSigns(facts));
  return { certain: null, signs, sum: sumOf(signs) };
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
