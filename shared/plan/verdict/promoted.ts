import { wordsKey } from '../blocks/inline/plain';
import { realEndOf, realRegionOf, type Regions } from '../blocks/regions';
import type { Source } from '../blocks/source';
import { allBlocksOf, isProse, type Block } from '../blocks/tree';
import { decisionOfBlock } from '../candidates/decisions/listed';
import { decisionOfRow } from '../candidates/decisions/rows';
import type { DecisionCandidate } from '../candidates/decisions/unit';
import { correctedDraft } from '../candidates/drafts/corrected';
import type { DraftCandidate } from '../candidates/drafts/draft';
import { taskOfProse, type TaskCandidate } from '../candidates/tasks/index';
import { columnsOf } from '../candidates/tasks/rows';
import type { Line } from '../outline/lines';
import { correctionOf, correctionsOf } from './corrections';
import { startOf, type AnyCandidate } from './judgement';

// Lines that no shape lists become candidates here, when the user has made them items.

/** The listed candidates, and those of the others that a correction names, in the file's order. */
function withPromoted<Of extends AnyCandidate>(
  source: Source,
  listed: Of[],
  make: (block: Block) => Of[],
): Of[] {
  if (!source.contract?.corrections?.length) return listed;
  const known = new Set(listed.map(({ first }) => first.index));
  const promoted = allBlocksOf(source)
    .flatMap(make)
    .filter((candidate) => !known.has(candidate.first.index) && correctionOf(source, candidate));
  return [...listed, ...promoted].sort((a, b) => startOf(a) - startOf(b));
}

export function anyTask(source: Source, regions: Regions, block: Block): TaskCandidate[] {
  return isProse(block) ? [taskOfProse(source, block, regions.at(block.from))] : [];
}

export function anyDecision(source: Source, regions: Regions, block: Block): DecisionCandidate[] {
  const region = regions.at(block.from);
  const { table } = block;
  if (!table)
    return isProse(block) ? [decisionOfBlock(source, block, { region, groups: [], limit: block.to })] : [];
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
): DecisionCandidate[] {
  return withPromoted(source, listed, (block) => anyDecision(source, regions, block));
}

/** The words of a message's line, without the label that may open it. */
export function messageLineKey(source: Source, line: Line): string {
  return wordsKey(source.field(line)?.value || line.content);
}

/** A draft for each line where the user has said that a message starts. */
export function promotedDrafts(source: Source, regions: Regions, listed: DraftCandidate[]): DraftCandidate[] {
  const { byWords } = correctionsOf(source);
  if (![...byWords.values()].some(({ as }) => as === 'draft')) return [];
  return source.lines.flatMap((line) => {
    const correction =
      line.role === 'text' || line.role === 'fence' ? byWords.get(messageLineKey(source, line)) : null;
    if (correction?.as !== 'draft') return [];
    const region = regions.at(line.index);
    const below = source.lines.slice(line.index, realEndOf(realRegionOf(region)));
    const last = below.find((later) => later.content && messageLineKey(source, later) === correction.until);
    const around = listed.findLast(
      ({ from, to, room }) => from <= line.index && line.index < Math.max(to, room.to),
    );
    const next = listed.find(({ from }) => from > line.index && last !== undefined && from <= last.index);
    return correctedDraft(source, line, last ?? null, region, around ?? next ?? null) ?? [];
  });
}
