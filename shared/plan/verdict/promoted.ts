import type { MessageCorrection } from '../../contract/types';
import { pairShare } from '../../matching/overlap';
import { realEndOf, realRegionOf, type Regions } from '../blocks/regions';
import type { Source } from '../blocks/source';
import { allBlocksOf, isProse, type Block } from '../blocks/tree';
import { decisionOfSection } from '../candidates/decisions/headed';
import { decisionOfBlock } from '../candidates/decisions/listed';
import { decisionOfRow } from '../candidates/decisions/rows';
import type { DecisionCandidate } from '../candidates/decisions/unit';
import {
  correctedDraft,
  endedBefore,
  messageStartAt,
  type MessageStart,
} from '../candidates/drafts/corrected';
import type { DraftCandidate } from '../candidates/drafts/draft';
import { taskOfProse, type TaskCandidate } from '../candidates/tasks/index';
import { columnsOf } from '../candidates/tasks/rows';
import type { Span } from '../outline/lines';
import { correctionOf, correctionsOf } from './corrections';
import { startOf, type AnyCandidate } from './judgement';
import { gistOf, lastLinesOf, messageLineKey } from './messages';
import { secondOpinionOn, secondReadingsOf } from './second-reading';

// Lines that no shape lists become candidates here, when the user or a second reader has made them items.

/** The listed candidates, and those of the others that a correction names, in the file's order. */
function withPromoted<Of extends AnyCandidate>(
  source: Source,
  listed: Of[],
  make: (block: Block) => Of[],
): Of[] {
  if (!source.contract?.corrections?.length && secondReadingsOf(source).length === 0) return listed;
  const isNamed = (one: Of): boolean | undefined =>
    correctionOf(source, one) ?? secondOpinionOn(source, one)?.isItem;
  const known = new Set(listed.map(({ first }) => first.index));
  const promoted = allBlocksOf(source)
    .flatMap(make)
    .filter((candidate) => !known.has(candidate.first.index) && isNamed(candidate));
  return [...listed, ...promoted].sort((a, b) => startOf(a) - startOf(b));
}

export function anyTask(source: Source, regions: Regions, block: Block): TaskCandidate[] {
  return isProse(block) ? [taskOfProse(source, block, regions.at(block.from))] : [];
}

/** `limit` is where a draft takes over. */
export function anyDecision(
  source: Source,
  regions: Regions,
  block: Block,
  limit = Infinity,
): DecisionCandidate[] {
  const region = regions.at(block.from);
  const { table } = block;
  if (block.type === 'heading' && block.heading === region.heading)
    return [decisionOfSection(source, region, [], limit)];
  if (!table)
    return isProse(block)
      ? [
          decisionOfBlock(source, block, {
            region,
            groups: [],
            limit: Math.min(limit, realEndOf(realRegionOf(region))),
          }),
        ]
      : [];
  const { text } = columnsOf(table, source.terms);
  return table.rows.flatMap((row) =>
    row.cells[text] ? decisionOfRow(source, block, row, text, region) : [],
  );
}

export function withPromotedTasks(
  source: Source,
  regions: Regions,
  listed: TaskCandidate[],
): TaskCandidate[] {
  return withPromoted(source, listed, (block) => anyTask(source, regions, block));
}

export function withPromotedDecisions(
  source: Source,
  regions: Regions,
  listed: DecisionCandidate[],
  drafts: Span[],
): DecisionCandidate[] {
  return withPromoted(source, listed, (block) => {
    const limit = drafts.find(({ to }) => block.from < to)?.from ?? Infinity;
    return block.to <= limit ? anyDecision(source, regions, block, limit) : [];
  });
}

/** Above this, two texts are one message, reworded. */
const SAME_MESSAGE = 0.5;

export interface PromotedDraft {
  correction: MessageCorrection;
  draft: DraftCandidate;
}

/** The correction that fits best, of those that start a message on this line. */
function bestFit(
  source: Source,
  corrections: MessageCorrection[],
  messageStart: MessageStart,
): PromotedDraft | undefined {
  return corrections
    .flatMap((correction) =>
      lastLinesOf(source, correction, messageStart).flatMap((last) => {
        const draft = correctedDraft(source, messageStart, last);
        return draft ? { correction, draft, fit: pairShare(correction.says, gistOf(draft.body.text)) } : [];
      }),
    )
    .filter(({ fit }) => fit > SAME_MESSAGE)
    .sort((a, b) => b.fit - a.fit)[0];
}

/** Each message that the user has bounded, with the correction that says so. */
export function correctedDrafts(
  source: Source,
  regions: Regions,
  listed: DraftCandidate[],
  messages: MessageCorrection[] = correctionsOf(source).messages,
): PromotedDraft[] {
  const found: PromotedDraft[] = [];
  for (const line of messages.length > 0 ? source.lines : []) {
    const key = messageLineKey(source, line);
    const starting = messages.filter(({ starts }) => starts === key);
    const above = found.at(-1);
    if (starting.length === 0 || line.index < (above?.draft.body.to ?? 0)) continue;
    const fit = bestFit(source, starting, messageStartAt(line, regions, listed, above?.draft));
    if (fit && above) above.draft = endedBefore(above.draft, fit.draft.from);
    if (fit) found.push(fit);
  }
  return found;
}

export function promotedDrafts(source: Source, regions: Regions, listed: DraftCandidate[]): DraftCandidate[] {
  return correctedDrafts(source, regions, listed).map(({ draft }) => draft);
}
