import { matchHeading, normalizeHeading, type HeadingMatch } from '../../contract/classify';
import type { Heading } from '../outline/headings';
import { nextFilled, type Span } from '../outline/lines';
import { readBox } from './inline/box';
import { readDoneMark } from './inline/done-mark';
import { plainOf } from './inline/plain';
import { withoutStateMarks } from './inline/sent-mark';
import { NOT_BEFORE, readTaskMark } from './inline/stamp';
import { isNumberedTitle } from './inline/text-tests';
import { perSource, type Source } from './source';
import { blocksOf, positionAt } from './tree';

/** A heading, with the lines under it up to the next heading of any level. */
export interface Region extends Span {
  /** Null for what stands above the first heading. */
  heading: Heading | null;
  /** The heading's Markdown without our marks, which must not change what it means. */
  label: string;
  /** The same as plain text. */
  name: string;
  /** The kind that the heading's own words suggest. */
  match: HeadingMatch | null;
  /** Its headings, without numbers or marks, so that "Tasks (3 left)" and "Tasks (2 left)" are one place. */
  headingPath: string;
  parent: Region | null;
  children: Region[];
  /** The title, and what stands above it, are the intro and no section. */
  isIntro: boolean;
}

type Wording = Pick<Region, 'label' | 'name' | 'match'> & { key: string };

/**
 * A heading's text without its state marks. A tick alone is decoration, so only a strike or a stamp is
 * removed.
 */
function labelOf({ terms }: Source, { text }: Heading): string {
  const words = withoutStateMarks((readBox(text, 0)?.text ?? text).replace(NOT_BEFORE, ''), terms);
  if (!/~~|\*\*\S+ \d\d:\d\d/.test(words)) return words;
  const from = Math.max(words.indexOf('~~'), 0);
  const mark = readTaskMark(words.slice(from), terms);
  return mark ? words.slice(0, from) + mark.text : words;
}

const wordings = perSource(() => new Map<Heading, Wording>());

function wordingOf(source: Source, heading: Heading): Wording {
  const known = wordings(source).get(heading);
  if (known) return known;
  const label = labelOf(source, heading);
  const key = normalizeHeading(readDoneMark(label, source.terms)?.text ?? label);
  const wording = { label, name: plainOf(label), match: matchHeading(label, source.contract), key };
  wordings(source).set(heading, wording);
  return wording;
}

/** A first-level heading is the title, unless it names what stands under it, as "# Tasks" does. */
function isTitle(source: Source, heading: Heading, { label, match }: Wording): boolean {
  const { terms, lines } = source;
  const { headings } = source.outline;
  if (heading !== headings[0]) return false;
  const [name = ''] = label.split(/[:：—–(]| - /);
  const namesPlan = terms.within(name, 'plan');
  const isGeneric = namesPlan || terms.is(name.replace(/\d/g, ''), 'documentTitle');
  const startsWithList = lines[nextFilled(lines, heading.to)]?.marker != null;
  const hasPeers = headings.some((other) => other !== heading && other.level <= heading.level);
  // "## Plan for today" is a title too when all else stands under it.
  if (heading.level > 1) return namesPlan && !hasPeers && headings.length > 1 && !startsWithList;
  const isHint = match?.kind === 'drafts' && match.tier === 'unsure' && !match.custom;
  if (!match || isHint || match.kind === 'briefing' || match.kind === 'other')
    return !hasPeers || match?.extent !== 'whole';
  if (match.kind === 'drafts') return false;
  if (headings.length === 1) return !startsWithList && (isGeneric || match.extent !== 'whole');
  const isNamed = matchHeading(name, source.contract)?.extent === 'whole' && match.tier !== 'unsure';
  return !isNamed || (isGeneric && !(hasPeers && startsWithList));
}

const isEmpty = ({ lines }: Source, { from, to }: Span): boolean => nextFilled(lines, from, to) === to;

/** An empty "**Tasks**" straight above "**Work**" is its parent, until the next known heading. */
function parentOfLine(source: Source, previous: Region, { label, match }: Wording): Region {
  const { terms } = source;
  if (previous.heading?.level !== 7) return previous;
  const above = previous.parent as Region;
  if (match?.extent === 'whole' && !isNumberedTitle(label, terms))
    return above.heading?.level === 7 ? (above.parent as Region) : above;
  const isGroup =
    isEmpty(source, previous) &&
    above.heading?.level !== 7 &&
    previous.match?.extent === 'whole' &&
    !terms.within(previous.label, 'documentTitle');
  return isGroup ? previous : above;
}

function parentOf(source: Source, previous: Region, heading: Heading, wording: Wording): Region {
  if (heading.level === 7) return parentOfLine(source, previous, wording);
  let parent = previous;
  while (parent.parent && (parent.heading?.level ?? 0) >= heading.level) parent = parent.parent;
  return parent;
}

/** In a file with no real headings, a first bold line with nothing of its own under it is the title. */
function markLineTitle(source: Source, [top, first, second]: Region[]): void {
  if (source.outline.headings.length > 0 || !top || !first || !second) return;
  if (isEmpty(source, top) && isEmpty(source, first) && first.children.length === 0)
    Object.assign(first, { isIntro: true, headingPath: top.headingPath });
}

/** A file's regions, in order. Every line that is not a heading falls in exactly one. */
export class Regions {
  readonly all: Region[];

  /**
   * Headings for which `isInsideItem` holds start no region, such as "Option A" or a bold line in a message.
   */
  constructor(source: Source, isInsideItem: (heading: Heading) => boolean = () => false) {
    const to = source.lines.length;
    const untitled = { heading: null, label: '', name: '', match: null, headingPath: '/', parent: null };
    let last: Region = { ...untitled, children: [], isIntro: true, from: 0, to };
    this.all = [last];
    for (const { heading } of blocksOf(source)) {
      if (!heading || isInsideItem(heading)) continue;
      last.to = heading.from;
      const wording = wordingOf(source, heading);
      const { label, name, match, key } = wording;
      const parent = parentOf(source, last, heading, wording);
      const isIntro = isTitle(source, heading, wording);
      // Item ids are made from the heading path, so a heading of bare words is kept out of it.
      const headingPath =
        heading.style === 'bare'
          ? last.headingPath
          : isIntro
            ? parent.headingPath
            : `${parent.headingPath}/${key}`;
      last = {
        heading,
        label,
        name,
        match,
        headingPath,
        parent,
        children: [],
        isIntro,
        from: heading.to,
        to,
      };
      parent.children.push(last);
      this.all.push(last);
    }
    markLineTitle(source, this.all);
  }

  /** The region that a line stands in, or is the heading of. */
  at(index: number): Region {
    const position = positionAt(this.all, index + 1);
    const next = this.all[position];
    return next?.heading && next.heading.from <= index ? next : (this.all[position - 1] as Region);
  }
}

/** The region itself, then each that it stands in. */
export function ancestorsOf(region: Region): Region[] {
  const chain = [];
  for (let link: Region | null = region; link; link = link.parent) chain.push(link);
  return chain;
}

/** Where a region ends, its subsections included. */
export function endOf(region: Region): number {
  const last = region.children.at(-1);
  return last ? endOf(last) : region.to;
}

/** The nearest region under a real heading. */
export function realRegionOf(region: Region): Region {
  return region.heading?.level === 7 && region.parent ? realRegionOf(region.parent) : region;
}

/** Where the next real heading stands. */
export function realEndOf(region: Region): number {
  const last = region.children.findLast(({ heading }) => heading?.level === 7);
  return last ? endOf(last) : region.to;
}
