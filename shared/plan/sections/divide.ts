import { matchHeading } from '../../contract/classify';
import { readOption } from '../decisions/options/line';
import { findDraftAt } from '../drafts/find';
import { frontMatterRouting } from '../drafts/routing';
import type { Heading } from '../outline/headings';
import { nextFilled } from '../lines';
import type { Reading } from '../reading';
import { isHeadingTask, isNumberedHeading, isSentence } from '../tasks/heading-task';
import { countAbsorbed } from './absorb';
import { readLineHeading } from './line-headings';
import { typeByList } from './list-kind';
import { isContainer, isQuestion, openRegion, type Region } from './region';

const MOST_ABSORBED = 40;

function asIntro(region: Region): void {
  Object.assign(region, {
    isIntro: true,
    place: region.parent?.place,
    kind: 'other',
    typedBy: 'nothing',
    unsure: false,
  });
}

/** A first-level heading is the title, unless it names what stands under it, as "# Tasks" does. */
function isTitle(reading: Reading, region: Region): boolean {
  const { headings } = reading.outline;
  const { heading, match } = region;
  if (!heading || heading !== headings[0]) return false;
  const [name = ''] = region.label.split(/[:：—–(]| - /);
  const isGeneric = reading.terms.is(name.replace(/\d/g, ''), 'documentTitle') || /\bplan\b/i.test(name);
  const startsWithList = reading.lines[nextFilled(reading.lines, region.from)]?.marker != null;
  const hasPeers = headings.some((other) => other !== heading && other.level <= heading.level);
  // "## Plan for today" is a title too when all else stands under it.
  if (heading.level > 1) return /\bplan\b/i.test(name) && !hasPeers && headings.length > 1 && !startsWithList;
  if (!match || region.typedBy !== 'vocabulary' || match.kind === 'briefing' || match.kind === 'other')
    return !hasPeers || match?.extent !== 'whole';
  if (match.kind === 'drafts') return false;
  if (headings.length === 1) return !startsWithList && (isGeneric || match.extent !== 'whole');
  return (
    (isGeneric && !(hasPeers && startsWithList)) ||
    matchHeading(name, reading.contract)?.extent !== 'whole' ||
    match.tier === 'unsure'
  );
}

/** Inside one decision or one task, a bold line is a label of that item unless it plainly starts something else. */
function startsSection(
  reading: Reading,
  heading: Heading,
  real: Region,
  current: Region,
  hasOptions: boolean,
): boolean {
  if (current.absorbed.length > 0) return false;
  const match = matchHeading(heading.text, reading.contract);
  const isAside = reading.terms.is(heading.text, 'aside', 'options', 'recommendation', 'status');
  const isNamed = match?.extent === 'whole' && !isAside;
  if (current.kind === 'decisions') {
    if (isQuestion(heading.text) || isNumberedHeading(heading.text)) return false;
    return current === real
      ? isNamed && (isContainer(real) || match.kind !== 'briefing')
      : !isAside || (!hasOptions && match !== null);
  }
  const below = nextFilled(reading.lines, heading.to, current.to);
  const isLast = below === current.to || reading.line(below).role === 'rule';
  if (isLast) return real.kind === 'tasks' && real.typedBy === 'vocabulary' && isSentence(heading.text);
  if (isAside && (isHeadingTask(reading, current) || (current.kind === 'drafts' && !isContainer(current))))
    return false;
  if (current === real && isHeadingTask(reading, real)) return false;
  return !hasOptions || isNamed || (!isAside && !isQuestion(heading.text));
}

/** Finds the drafts under a real heading, and splits what is left at lines that serve as headings. */
function subdivide(reading: Reading, real: Region): Region[] {
  const regions = [real];
  const { to } = real;
  let offersOptions: boolean | undefined;
  const hasOptions = (): boolean =>
    (offersOptions ??= reading.lines
      .slice(real.from, to)
      .some((line) => readOption(line, reading.terms)?.explicit));
  let current = real;
  let group: Region | null = null;
  for (let index = real.from; index < to;) {
    const line = reading.line(index);
    const step = line.role === 'text' || line.role === 'fence' ? findDraftAt(reading, current, index) : null;
    if (step) {
      if (step.draft) current.drafts.push(step.draft);
      index = step.to;
      continue;
    }
    index = reading.outline.fences.get(index)?.to ?? index + 1;
    const heading = readLineHeading(reading, line);
    if (!heading || !startsSection(reading, heading, real, current, hasOptions())) continue;

    // An empty "**Tasks**" straight above "**Work**" is its parent, until the next known heading.
    const isEmpty = nextFilled(reading.lines, current.from) === heading.from;
    if (
      current !== real &&
      isEmpty &&
      current.typedBy === 'vocabulary' &&
      current.match?.extent === 'whole' &&
      !reading.terms.within(current.label, 'documentTitle')
    )
      group = current;
    if (matchHeading(heading.text, reading.contract)?.extent === 'whole' && !isNumberedHeading(heading.text))
      group = null;
    current.to = heading.from;
    current = openRegion(reading, heading, group ?? real, to);
    regions.push(current);
  }
  return regions;
}

/** In a file with no real headings, a first bold line with nothing of its own under it is the title. */
function markLineTitle({ lines, outline }: Reading, [top, first, second]: Region[]): void {
  const isEmpty = (region: Region): boolean => nextFilled(lines, region.from, region.to) === region.to;
  if (!outline.headings[0] && top && first && second && isEmpty(top) && isEmpty(first) && !first.hasChildren)
    asIntro(first);
}

/** Every line that is not a heading falls in exactly one region. */
export function divideIntoRegions(reading: Reading): Region[] {
  const { headings, lines } = reading.outline;
  const top = openRegion(reading, null, null, headings[0]?.from ?? lines.length);
  top.routing = frontMatterRouting(reading);
  const regions = subdivide(reading, top);
  markLineTitle(reading, regions);
  const open = [top];
  for (let i = 0; i < headings.length; i += 1) {
    const heading = headings[i] as Heading;
    while ((open.at(-1)?.heading?.level ?? 0) >= heading.level) open.pop();
    const region = openRegion(reading, heading, open.at(-1) ?? top, lines.length);
    if (isTitle(reading, region)) asIntro(region);
    const following = headings.slice(i + 1, i + MOST_ABSORBED);
    region.absorbed = following.slice(0, countAbsorbed(reading, region, following));
    i += region.absorbed.length;
    region.to = headings[i + 1]?.from ?? lines.length;
    open.push(region);
    for (const part of subdivide(reading, region)) regions.push(part);
  }
  for (const region of regions) typeByList(reading, region);
  return regions;
}
