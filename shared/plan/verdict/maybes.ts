import type { Source } from '../blocks/source';
import { OUR_MARK } from '../evidence/sign';
import { isOneOf, splitStamp } from '../outline/fields';
import { holds, nextFilled, type Line, type Span } from '../outline/lines';
import { isItem, startOf, type AnyCandidate, type Judgement } from './judgement';

const OUR_STAMP = /^\d{4}-\d\d-\d\d \d\d:\d\d /;

/** The lines on which a note or a mark of this candidate's own would stand. */
function markLinesOf(source: Source, candidate: AnyCandidate): readonly Line[] {
  if (candidate.type === 'draft') return candidate.tail;
  const { first, block, shape } = candidate;
  const below = first.index + (shape === 'heading' || shape === 'section' ? 1 : (block?.lead.length ?? 1));
  return source.lines.slice(first.index + 1, nextFilled(source.lines, below) + 1);
}

function isMarkedByUs(source: Source, candidate: AnyCandidate): boolean {
  if (candidate.type !== 'draft' && candidate.row)
    return [...candidate.first.content.matchAll(/<br>\*\*([^*]+):\*\* /g)].some(([, label = '']) =>
      source.terms.is(label, 'note'),
    );
  return markLinesOf(source, candidate).some((line) => {
    const field = source.field(line);
    // Below a list, a paragraph of its own is a note on the whole passage.
    if (candidate.first.marker && candidate.type !== 'draft' && line.indent <= candidate.first.indent)
      return false;
    if (isOneOf(field, 'note')) return splitStamp(field.value).stamp !== null;
    return candidate.type === 'draft' && isOneOf(field, 'sent', 'skipped') && OUR_STAMP.test(field.value);
  });
}

/** Makes a maybe sure when it carries the user's note or mark. A note on plain text makes no item. */
export function confirmMarked(source: Source, judged: Judgement[]): void {
  for (const one of judged) {
    if (one.outcome !== 'maybe' || !isMarkedByUs(source, one.candidate)) continue;
    const weighing = { certain: OUR_MARK, signs: [], sum: 0 };
    Object.assign(one, weighing, { outcome: 'item', weigh: () => weighing });
  }
}

function spanOf(candidate: AnyCandidate): Span {
  const from = startOf(candidate);
  return { from, to: Math.max(candidate.to, from + 1) };
}

/** From 0 for the faintest maybe, towards 1 for one that is nearly sure. */
const strengthOf = ({ sum, tiers }: Judgement): number => (sum - tiers.maybe) / (tiers.sure - tiers.maybe);

/** Whether an inner task would remain an item if the candidate around it became a task too. */
const survivesIn = ({ type }: AnyCandidate, inner: Judgement): boolean =>
  type === 'task' && inner.candidate.type === 'task' && (inner.certain !== null || inner.isCorrected);

/**
 * The maybes to show, in the file's order. None is inside an item or would take an item's lines. Of two that
 * share a line, the stronger is kept.
 */
export function settleMaybes(judged: Judgement[], lineCount: number): Judgement[] {
  const maybes = judged.filter(({ outcome }) => outcome === 'maybe');
  if (maybes.length === 0) return [];
  const takenBy = new Array<Judgement | undefined>(lineCount);
  const take = (one: Judgement): void => {
    const { from, to } = spanOf(one.candidate);
    takenBy.fill(one, from, to);
  };
  judged.filter(isItem).forEach(take);
  for (const one of maybes.toSorted((a, b) => strengthOf(b) - strengthOf(a))) {
    const span = spanOf(one.candidate);
    const rival = takenBy
      .slice(span.from, span.to)
      .find(
        (other) => other && (holds(spanOf(other.candidate), span.from) || !survivesIn(one.candidate, other)),
      );
    if (rival) one.outcome = holds(spanOf(rival.candidate), span.from) ? 'inside' : 'text';
    else take(one);
  }
  return maybes
    .filter(({ outcome }) => outcome === 'maybe')
    .sort((a, b) => startOf(a.candidate) - startOf(b.candidate));
}
