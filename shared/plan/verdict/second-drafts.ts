import type { Regions } from '../blocks/regions';
import type { Source } from '../blocks/source';
import type { Body } from '../candidates/drafts/body';
import { trimmed, userRulingOn } from '../candidates/drafts/doubts';
import type { DraftCandidate } from '../candidates/drafts/draft';
import { bodyPartsOf } from '../candidates/drafts/body-parts';
import { DRAFT_EVIDENCE } from '../evidence/drafts/index';
import { tiersOf } from '../evidence/sign';
import { holds, isBlank, type Span } from '../outline/lines';
import type { Doubt } from '../types';
import { correctionOf } from './corrections';
import { isItem, type Judgement } from './judgement';
import { overlap } from './overlaps';
import { correctedDrafts } from './promoted';
import { applySecondReading, hasBox, isLeftOut, secondReadingsOf } from './second-reading';

type Judged = Judgement<DraftCandidate>;

const bodySpanOf = ({ body }: DraftCandidate): Span => ({
  from: body.rows[0]?.index ?? body.to,
  to: body.to,
});
const frameOf = ({ from, frameEnd }: DraftCandidate): Span => ({ from, to: frameEnd });

const holdsRow = ({ rows }: Body, index: number): boolean => rows.some((row) => row.index === index);

/**
 * The doubts on a message that a second reader bounded: each part that it adds to what the signs found, or
 * that reads as a note. They are shown, and Send asks first. A note in the middle stays out of Copy.
 */
function doubtsOf(
  source: Source,
  { body }: DraftCandidate,
  signed: DraftCandidate | undefined,
  by: string,
): Doubt[] {
  const guess = trimmed(source, body, [], false);
  const texts = body.text.split('\n');
  const rows = body.rows.map((line, i) => ({ line, text: texts[i] ?? '' }));
  return bodyPartsOf(source, rows).flatMap((passage) => {
    const { from, to, text } = passage;
    const note = guess.doubts.find(({ first, isInside }) => first === from + 1 && !isInside);
    if (note && holdsRow(guess.body, from)) return note;
    const isAdded = body.rows.some(
      (row) => holds(passage, row.index) && !isBlank(row) && !holdsRow(signed?.body ?? guess.body, row.index),
    );
    if (!isAdded || userRulingOn(source, passage)) return [];
    return { first: from + 1, last: to, text, isInside: true, reason: `was added by ${by}` };
  });
}

/** The messages that second readers have bounded, where neither the user nor a stronger reading says otherwise. */
function boundedDrafts(
  source: Source,
  regions: Regions,
  listed: DraftCandidate[],
  judged: Judged[],
): Judged[] {
  const readings = secondReadingsOf(source);
  const taken = judged.filter((one) => one.isCorrected && one.candidate.boundedBy === 'correction');
  const bounded: Judged[] = [];
  for (const [rank, { messages, by }] of readings.entries()) {
    for (const { draft } of correctedDrafts(source, regions, listed, messages)) {
      const body = bodySpanOf(draft);
      const here = judged.filter(({ candidate }) => overlap(bodySpanOf(candidate), body));
      const signed = here.find(isItem) ?? here.find(({ outcome }) => outcome === 'maybe');
      const isOverruled =
        [...taken, ...bounded].some(({ candidate }) => overlap(bodySpanOf(candidate), body)) ||
        here.some((one) => one.isCorrected && !isItem(one)) ||
        correctionOf(source, { ...draft, boundedBy: 'prose' }) === false ||
        readings.slice(0, rank + 1).some((reading) => isLeftOut(source, reading, draft));
      const hidesTask = draft.body.rows.some(
        ({ index }) =>
          (hasBox(source.line(index)) || source.isCorrected(source.line(index))) &&
          !here.some((one) => isItem(one) && holdsRow(one.candidate.body, index)),
      );
      if (isOverruled || hidesTask) continue;
      const weighing = { certain: null, signs: signed?.signs ?? [], sum: signed?.sum ?? 0 };
      bounded.push({
        ...weighing,
        candidate: { ...draft, doubts: doubtsOf(source, draft, signed?.candidate, by) },
        outcome: 'item',
        tiers: tiersOf(DRAFT_EVIDENCE),
        isCorrected: false,
        secondReader: by,
        weigh: () => weighing,
      });
    }
  }
  return bounded;
}

/** The drafts as the signs judged them, with what second readers said, in the file's order. */
export function withSecondDrafts(
  source: Source,
  regions: Regions,
  listed: DraftCandidate[],
  judged: Judged[],
): Judged[] {
  if (secondReadingsOf(source).length === 0) return judged;
  const bounded = boundedDrafts(source, regions, listed, judged);
  applySecondReading(source, judged);
  for (const one of judged)
    if (!one.isCorrected || one.candidate.boundedBy !== 'correction')
      if (bounded.some(({ candidate }) => overlap(frameOf(candidate), frameOf(one.candidate))))
        one.outcome = 'inside';
  return [...bounded, ...judged].sort((a, b) => a.candidate.from - b.candidate.from);
}
