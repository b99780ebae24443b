// Logistic regression that is pulled towards a guess for each weight.

export interface Example {
  features: string[];
  /** These count in its odds, but their weights learn nothing from it. */
  passive?: string[];
  isTrue: boolean;
  /** How much it counts. */
  share: number;
}

export interface Prior {
  guess: number;
  /** How hard the weight is pulled towards the guess. */
  pull: number;
  least: number;
  most: number;
}

const SWEEPS = 25;

/**
 * The weights under which `offset` plus an example's weights is the log of its odds. A feature with no prior is left out.
 * It takes one step of Newton's method for each weight in turn, which is quick on sparse data and needs no seed.
 */
export function fit(examples: Example[], priors: Map<string, Prior>, offset: number): Map<string, number> {
  const weights = new Map([...priors].map(([feature, { guess }]) => [feature, guess]));
  const having = new Map(
    [...priors.keys()].map((feature) => [feature, [] as { odds: number; example: Example }[]]),
  );
  for (const example of examples) {
    const row = { odds: offset, example };
    for (const feature of [...example.features, ...(example.passive ?? [])]) {
      row.odds += weights.get(feature) ?? 0;
      having.get(feature)?.push(row);
    }
  }
  for (let sweep = 0; sweep < SWEEPS; sweep += 1)
    for (const [feature, { guess, pull, least, most }] of priors) {
      const rows = having.get(feature) ?? [];
      const weight = weights.get(feature) as number;
      let [slope, curve] = [pull * (weight - guess), pull];
      for (const { odds, example } of rows) {
        if (example.passive?.includes(feature)) continue;
        const chance = 1 / (1 + Math.exp(-odds));
        slope += example.share * (chance - Number(example.isTrue));
        curve += example.share * chance * (1 - chance);
      }
      const step = Math.max(-1, Math.min(1, -slope / curve));
      const next = Math.max(least, Math.min(most, weight + step));
      weights.set(feature, next);
      for (const row of rows) row.odds += next - weight;
    }
  return weights;
}
