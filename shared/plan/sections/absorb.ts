import { nextKey, readOption } from '../decisions/options/line';
import { greets } from '../drafts/span';
import { isRouting } from '../fields';
import type { Heading } from '../outline/headings';
import type { Reading } from '../reading';
import { isContainer, isQuestion, type Region } from './region';

function bodyHeadings(reading: Reading, region: Region, [next]: Heading[]): number {
  if (!next || !reading.terms.is(next.text, 'body', 'reply')) return 0;
  const lines = reading.lines.slice(region.from, next.from);
  const isOnlyFields = lines.every(
    (line) => line.role === 'blank' || line.role === 'rule' || reading.field(line),
  );
  return isOnlyFields && lines.some((line) => isRouting(reading.field(line))) ? 1 : 0;
}

function optionHeadings(reading: Reading, region: Region, following: Heading[]): number {
  if (region.kind === 'drafts' || region.match?.kind === 'drafts') return 0;
  const isAsked = isQuestion(region.label) || (region.kind === 'decisions' && !isContainer(region));
  const keys: string[] = [];
  let [count, optionLevel, listsOptions] = [0, Infinity, false];
  for (const heading of following) {
    if (heading.level <= (region.heading?.level ?? 0)) break;
    const option = readOption(reading.line(heading.from), reading.terms);
    const isOption =
      option &&
      (option.explicit || (isAsked && !isQuestion(heading.text))) &&
      option.key === nextKey(keys.at(-1), option.key);
    const [name = ''] = heading.text.split(/[:：]/);
    if (isOption) [optionLevel] = [heading.level, keys.push(option.key)];
    else if (reading.terms.is(name, 'options')) listsOptions = true;
    else if (heading.level <= optionLevel && !reading.terms.is(name, 'aside', 'recommendation')) break;
    count += 1;
  }
  const end = following[count]?.from ?? reading.lines.length;
  const holdsDrafts =
    count > 0 &&
    reading.lines
      .slice(region.from, end)
      .some(
        (line) =>
          isRouting(reading.field(line)) || (region.kind !== 'decisions' && greets(reading, line.content)),
      );
  return !holdsDrafts && (keys.length >= 2 || (isAsked && (listsOptions || region.kind === 'decisions')))
    ? count
    : 0;
}

/** How many of the next headings are parts of this region's item, such as "Option A" or "Body", not sections. */
export function countAbsorbed(reading: Reading, region: Region, following: Heading[]): number {
  return bodyHeadings(reading, region, following) || optionHeadings(reading, region, following);
}
