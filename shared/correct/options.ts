import { optionsKey } from '../plan/candidates/decisions/options/corrected';
import { allBlocksOf } from '../plan/blocks/tree';
import { holds } from '../plan/outline/lines';
import type { Correction } from '../contract/types';
import { refusal, type Asked } from './asked';
import type { Corrected } from './types';

/** The first line of the list or table that holds the line. */
function firstOfList({ reading, at }: Asked): number | undefined {
  const block = allBlocksOf(reading.source).findLast(
    (one) => holds(one, at.index) && (one.type === 'item' || one.type === 'table'),
  );
  if (block?.type !== 'item') return block?.from;
  const above = block.siblings.slice(0, block.position).findLastIndex(({ type }) => type !== 'item');
  return block.siblings[above + 1]?.from;
}

/** The user's earlier corrections of the list or table on the line. */
export function earlierOptions(asked: Asked): Correction[] {
  const first = firstOfList(asked);
  const words = first === undefined ? null : optionsKey(asked.reading.source, first);
  return (
    asked.options.contract?.corrections?.filter((one) => one.as === 'options' && one.words === words) ?? []
  );
}

/** Makes the list or table on the line the options of the question above it, which becomes a decision if it was none. */
export function optionsFor(asked: Asked): Corrected {
  const { line } = asked.request;
  const first = firstOfList(asked);
  if (first === undefined) throw refusal(`Line ${line} is in no list or table, so it cannot hold options.`);
  const add: Correction[] = [{ as: 'options', words: optionsKey(asked.reading.source, first) }];
  const decision = asked
    .with({ add })
    .reading.verdict.decisions.find(({ group }) => group?.isByUser && holds(group, first));
  if (!decision)
    throw refusal(
      `Options need two entries or more, and a question or heading above them. Line ${line} has not.`,
    );
  return { add, drop: earlierOptions(asked), about: decision.plain };
}
