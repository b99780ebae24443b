import { matchHeading, normalizeHeading, type HeadingMatch } from '../../contract/classify';
import type { Terms } from '../../contract/terms';
import type { Kind } from '../../contract/types';
import type { DraftSpan } from '../drafts/span';
import { withoutStateMarks } from '../drafts/state';
import type { Field } from '../fields';
import type { Span } from '../lines';
import type { Heading } from '../outline/headings';
import type { Reading } from '../reading';
import { readBox } from '../tasks/box';
import { readDoneMark } from '../tasks/done-mark';
import { isNumberedHeading } from '../tasks/heading-task';
import { isOrder } from '../tasks/orders';
import type { Section } from '../types';

/** A section before its content is read: the lines under a heading, and what the headings say of them. */
export interface Region extends Span {
  /** Null for what stands above the first heading. */
  heading: Heading | null;
  /** The heading's Markdown without our marks, which must not change what it means. */
  label: string;
  /** Its headings, without numbers or marks, so that "Tasks (3 left)" and "Tasks (2 left)" are one place. */
  place: string;
  parent: Region | null;
  hasChildren: boolean;
  /** The title, and what stands above it, are the intro and no section. */
  isIntro: boolean;
  match: HeadingMatch | null;
  kind: Kind;
  typedBy: Section['typedBy'];
  /** Its kind comes from a word that the content must bear out. */
  unsure: boolean;
  /** Headings below it that are parts of its item, such as "Option A". */
  absorbed: Heading[];
  drafts: DraftSpan[];
  /** Routing lines with no body of their own, which address the drafts in its subsections. */
  routing: Field[];
}

export const isQuestion = (text: string): boolean => /[?？](?![\w=&:`]|\)`)/.test(text);

/** A tick alone does not make a heading done, so only a strike or a stamp like ours is taken out. */
function labelOf({ terms }: Reading, { text }: Heading): string {
  const words = withoutStateMarks(readBox(text, 0)?.text ?? text, terms);
  const from = Math.max(words.indexOf('~~'), 0);
  const mark = /~~|\*\*\S+ \d\d:\d\d/.test(words) ? readDoneMark(words.slice(from), terms) : null;
  return mark ? words.slice(0, from) + mark.text : words;
}

/** "Notes for Kim", "Activity log", "House rules": about the work, and no part of it. */
function isAbout(terms: Terms, match: HeadingMatch, label: string): boolean {
  if (isNumberedHeading(label) || isOrder(label, terms)) return false;
  if (match.kind === 'other')
    return match.extent === 'whole' ? !/misc|other/i.test(label) : match.extent === 'words';
  const words = normalizeHeading(label).split(' ');
  const isRemark = terms.is(label, 'aside', 'received', 'status') || /^(notes?|why)$/.test(words[0] ?? '');
  return (
    match.kind === 'briefing' &&
    (isRemark || (words.length <= 3 && /^(log|summary|notes|history|stats)$/.test(words.at(-1) ?? '')))
  );
}

/** Whether a subsection's own words outweigh the section it stands in. */
function overrules({ terms }: Reading, match: HeadingMatch, label: string, inherited: Kind | null): boolean {
  const isWhole = match.extent === 'whole';
  if (match.custom) return true;
  if (match.kind === 'drafts' && match.tier === 'unsure') return false;
  if (!inherited) return true;
  if (match.kind === inherited) return match.tier !== 'unsure' || isWhole;
  // "Today" under "Weather" is not a list of tasks.
  if (inherited === 'briefing' || inherited === 'other')
    return !(match.kind === 'tasks' && terms.is(label.replace(/\(.*\)/, ''), 'documentTitle'));
  if (inherited === 'decisions') return isWhole && !isQuestion(label) && !isNumberedHeading(label);
  if (inherited === 'drafts')
    return (isWhole && !isNumberedHeading(label)) || /^\W*(notes|why) /i.test(label);
  // Under "Tasks", "Finance" is a group of tasks.
  if (match.kind === 'briefing' || match.kind === 'other') return isAbout(terms, match, label);
  if (match.kind === 'tasks') return inherited === 'calendar' && match.tier === 'phrases' && isWhole;
  return isWhole || (match.tier === 'phrases' && !isNumberedHeading(label) && inherited === 'tasks');
}

export function openRegion(
  reading: Reading,
  heading: Heading | null,
  parent: Region | null,
  to: number,
): Region {
  const label = heading ? labelOf(reading, heading) : '';
  const match = heading && matchHeading(label, reading.contract);
  const region: Region = {
    heading,
    label,
    place: `${parent?.place ?? ''}/${normalizeHeading(readDoneMark(label, reading.terms)?.text ?? label)}`,
    parent,
    match,
    from: heading?.to ?? 0,
    to,
    hasChildren: false,
    isIntro: !heading,
    kind: 'other',
    typedBy: 'nothing',
    unsure: false,
    absorbed: [],
    drafts: [],
    routing: [],
  };
  if (parent) parent.hasChildren = true;
  const source = parent?.typedBy === 'nothing' ? null : parent;
  if (match && overrules(reading, match, label, source?.kind ?? null))
    return { ...region, kind: match.kind, typedBy: 'vocabulary', unsure: match.tier === 'unsure' };
  // A whole file of decisions has its other sections too.
  const isFileOfDecisions =
    source?.kind === 'decisions' &&
    source.heading?.level === 1 &&
    source.heading === reading.outline.headings[0];
  return source
    ? { ...region, kind: source.kind, typedBy: 'parent', unsure: source.unsure || isFileOfDecisions }
    : region;
}

/** Whether a heading names a collection, as "Drafts" does, rather than one item in it. */
export function isContainer(region: Region): boolean {
  if (!region.heading) return true;
  if (region.typedBy !== 'vocabulary') return false;
  if (region.kind !== 'decisions' && region.kind !== 'drafts') return !isQuestion(region.label);
  // "Draft 2", "Decision needed: pricing" and "Draft reply to Kai" are each about one thing.
  const [name = '', ...subject] = region.label.replace(/\(.*\)/, '').split(/[:：—–]| - /);
  const isPlural = /[a-zà-ÿ]{3}(?:s|en|fe)\b/i.test(name);
  const isWhole = region.match?.extent === 'whole';
  if (isQuestion(region.label) && !isWhole) return false;
  const isAddressed = region.kind === 'drafts' && !isWhole;
  return (
    isPlural ||
    !(
      /\d\W*$/.test(name) ||
      isAddressed ||
      (!isWhole && subject.some((part) => normalizeHeading(part) !== ''))
    )
  );
}

/** "Needs your attention" lists things to do as well as things to decide. */
export function mixesOrders({ kind, typedBy, match }: Region): boolean {
  return kind === 'decisions' && typedBy === 'vocabulary' && !match?.namesDecisions;
}

/** The region itself, then each that it stands in. */
export function ancestorsOf(region: Region): Region[] {
  const chain = [];
  for (let link: Region | null = region; link; link = link.parent) chain.push(link);
  return chain;
}

export function inheritedRouting(region: Region): Field[] {
  return ancestorsOf(region).find(({ routing }) => routing.length > 0)?.routing ?? [];
}
