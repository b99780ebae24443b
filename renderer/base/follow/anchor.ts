import type { PlanDocument } from '../../../shared/api/plans';

/** Tools disagree on what becomes of a heading's spaces and signs, and agree on its letters and digits. */
const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The line that an anchor names: a heading, GitHub's `L12`, Obsidian's `^block`, or an id that the plan sets. */
export function lineOfAnchor(
  anchor: string,
  { text, plan }: Pick<PlanDocument, 'text' | 'plan'>,
): number | undefined {
  const headed = (name: string): number[] =>
    (plan?.sections ?? [])
      .filter(({ heading }) => lettersOf(heading) === lettersOf(name))
      .map(({ line }) => line);
  const isBlock = anchor.startsWith('^');
  // A repeated heading is "notes", then "notes-1".
  const [, repeated = '', count] = /^(.+)-(\d+)$/.exec(anchor) ?? [];
  const heading = isBlock ? undefined : (headed(anchor)[0] ?? headed(repeated)[Number(count)]);
  if (heading) return heading;

  const number = /^L(\d+)/.exec(anchor)?.[1];
  if (number) return Number(number);
  if (['', 'top', lettersOf(plan?.title ?? '')].includes(lettersOf(anchor))) return 1;
  const marks = [`id="${anchor}"`, `name="${anchor}"`, `{#${anchor}}`];
  const index = text
    .split(/\r\n?|\n/)
    .findIndex((line) =>
      isBlock ? line.trimEnd().endsWith(anchor) : marks.some((mark) => line.includes(mark)),
    );
  return index < 0 ? undefined : index + 1;
}
