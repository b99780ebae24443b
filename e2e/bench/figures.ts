import type { Line } from './setting';

const quantile = (values: number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];

export const median = (values: number[]) => quantile(values, 0.5);
export const p95 = (values: number[]) => quantile(values, 0.95);

export const amount = (value: number, unit = 'ms') =>
  `${value.toLocaleString('en', { maximumFractionDigits: Math.abs(value) < 10 ? 1 : 0 })} ${unit}`;

export const counted = (count: number) => count.toLocaleString('en');

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes samples of each in turn, so that a change in the machine's load falls on all alike. */
export async function alternate(times: number, ...samplers: ((round: number) => Promise<number>)[]) {
  const samples = samplers.map((): number[] => []);
  for (let round = 1; round <= times; round++) {
    for (const [at, sample] of samplers.entries()) samples[at].push(await sample(round));
  }
  return samples;
}

export interface Comparison {
  what: string;
  ours: number;
  baseline: number;
  /** What the baseline is. */
  against: string;
  unit?: string;
}

function compared({ what, ours, baseline, against, unit }: Comparison) {
  return { what, ours: amount(ours, unit), baseline: `${against}: ${amount(baseline, unit)}` };
}

export function withinRatio(limit: number | null, comparison: Comparison): Line {
  const ratio = comparison.ours / comparison.baseline;
  const goal = limit === null ? { target: '', met: null } : { target: `${limit}x`, met: ratio <= limit };
  return { ...compared(comparison), result: `${ratio.toFixed(2)}x`, ...goal };
}

export function withinMargin(limit: number, comparison: Comparison): Line {
  const margin = comparison.ours - comparison.baseline;
  const result = `${margin < 0 ? '' : '+'}${amount(margin)}`;
  return { ...compared(comparison), result, target: `+${limit} ms`, met: margin <= limit };
}

export function alone(what: string, ours: string, target = '', met: boolean | null = null): Line {
  return { what, ours, baseline: '', result: '', target, met };
}
