import type { Span } from '../lines';
import type { Claim } from '../markdown/view';
import type { Found, Reading } from '../reading';
import type { Taken } from '../sections/read';
import { ancestorsOf, isContainer, type Region } from '../sections/region';
import { blocksOf } from './blocks';
import { addDecision } from './decision';
import { headedUnit } from './headed';
import { listedUnits } from './listed';
import { findOptionGroups } from './options/index';
import { findQuestionBlocks } from './question-block';
import { takeTableRows } from './table-rows';
import type { Unit } from './unit';

/** The stretches of a region that no claim covers. */
function gapsIn(region: Region, claims: Claim[]): Span[] {
  const sorted = claims.toSorted((a, b) => a.from - b.from);
  return [...sorted, { from: region.to }].map(({ from }, i) => ({
    from: sorted[i - 1]?.to ?? region.from,
    to: from,
  }));
}

/** Options under "Decisions made" or "Done" were weighed already. */
function isRecord(region: Region): boolean {
  return (
    region.kind === 'completed' ||
    (region.kind === 'briefing' &&
      ancestorsOf(region).some(({ match }) => match?.kind === 'briefing' && match.namesDecisions))
  );
}

function findUnits(reading: Reading, region: Region, span: Span, mayOwn: boolean): Unit[] {
  const groups = findOptionGroups(reading, span);
  if (groups.length === 0 && region.kind !== 'decisions') return [];
  const blocks = blocksOf(reading, span, groups);
  const listed = listedUnits(reading, region, blocks);
  const headed = mayOwn && region.heading ? headedUnit(reading, region, blocks, listed) : null;
  return headed ? [headed] : listed;
}

export function takeDecisions(reading: Reading, region: Region, taken: Claim[], mayOwn: boolean): Taken {
  const claims: Claim[] = [];
  let owner: Found | null = null;
  const gaps = (): Span[] => gapsIn(region, [...taken, ...claims]);

  for (const { unit, syntax } of gaps().flatMap((gap) => findQuestionBlocks(reading, gap)))
    claims.push({ from: unit.from, to: unit.to, nodes: [addDecision(reading, region, unit, syntax).slot] });
  if (isRecord(region)) return { claims, owner };
  if (region.kind === 'decisions' && isContainer(region))
    claims.push(...gaps().flatMap((gap) => takeTableRows(reading, region, gap)));

  const isAlone = claims.length === 0 && (taken.length === 0 || !isContainer(region));
  for (const [i, gap] of gaps().entries())
    for (const unit of owner ? [] : findUnits(reading, region, gap, mayOwn && isAlone && i === 0)) {
      const found = addDecision(reading, region, unit);
      if (unit.question.length === 0) owner = found;
      claims.push({ from: unit.from, to: unit.to, nodes: [found.slot] });
    }
  return { claims, owner };
}
