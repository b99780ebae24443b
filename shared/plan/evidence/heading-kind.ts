import { normalizeHeading, type HeadingMatch } from '../../contract/classify';
import type { Kind } from '../../contract/types';
import { isNumberedTitle, isQuestion, wordCount } from '../blocks/inline/text-tests';
import type { Region } from '../blocks/regions';
import { perSource, type Source } from '../blocks/source';
import { phraseOf } from './phrase';

/** The kind that a region's own heading gives it, or else the nearest heading above. */
export interface HeadingKind {
  kind: Kind;
  match: HeadingMatch;
  region: Region;
  /** How many levels up that heading is. */
  distance: number;
}

interface Contest {
  source: Source;
  region: Region;
  match: HeadingMatch;
  inherited: Kind;
  isWhole: boolean;
  isNumbered: boolean;
}

/** Whether a heading such as "Notes for Kim" or "Activity log" is about the work rather than a part of it. */
function isAbout({ source, region: { name }, match, isWhole, isNumbered }: Contest): boolean {
  const { terms } = source;
  if (isNumbered || phraseOf(source, name).order) return false;
  if (match.kind === 'other') return isWhole ? !terms.within(name, 'miscellany') : match.extent === 'words';
  const isLog =
    wordCount(name) <= 3 && (terms.ends(normalizeHeading(name), 'logbook') || terms.starts(name, 'logbook'));
  return isLog || terms.is(name, 'aside', 'received', 'status') || terms.opens(name, 'remark');
}

/** Under "Done", "Task 3", "High priority" and a bold "Actions" are parts of what was done. */
function isPartOfWork({ source: { terms }, region: { name, heading } }: Contest): boolean {
  if (heading?.level === 7 && terms.is(name, 'task')) return !terms.within(name, 'urgency', 'when');
  return terms.starts(name, 'vagueTasks') || (terms.starts(name, 'step') && /\d/.test(name));
}

/** Whether a subsection's own heading outweighs its parent's kind. The first row that applies decides. */
const CONTESTS: { when(contest: Contest): boolean; wins(contest: Contest): boolean }[] = [
  {
    when: ({ match, inherited }) => match.kind === inherited,
    wins: ({ match, isWhole }) => match.tier !== 'unsure' || isWhole,
  },
  // "Today" under "Weather" is not a list of tasks.
  {
    when: ({ inherited }) => inherited === 'briefing' || inherited === 'other',
    wins: ({ source, region, match }) =>
      match.kind !== 'tasks' || !source.terms.is(region.label.replace(/\(.*\)/, ''), 'documentTitle'),
  },
  {
    when: ({ inherited }) => inherited === 'decisions',
    wins: ({ region, isWhole, isNumbered }) => isWhole && !isNumbered && !isQuestion(region.label),
  },
  {
    when: ({ inherited }) => inherited === 'drafts',
    wins: ({ source, region, isWhole, isNumbered }) =>
      !isNumbered &&
      (isWhole ||
        source.terms.starts(region.name, 'remark') ||
        source.terms.within(region.name, 'plainTasks')),
  },
  // Under "Tasks", "Finance" is a group of tasks.
  { when: ({ match }) => match.kind === 'briefing' || match.kind === 'other', wins: isAbout },
  {
    when: ({ match, inherited }) => match.kind === 'tasks' && inherited === 'completed',
    wins: (contest) => contest.match.tier === 'phrases' && !isPartOfWork(contest),
  },
  {
    when: ({ match }) => match.kind === 'tasks',
    wins: ({ match, inherited, isWhole }) => match.tier === 'phrases' && inherited === 'calendar' && isWhole,
  },
  {
    when: ({ inherited, isWhole, isNumbered }) => inherited === 'tasks' && !isWhole && !isNumbered,
    wins: ({ match }) => match.tier === 'phrases' || match.kind === 'decisions',
  },
  { when: () => true, wins: ({ isWhole }) => isWhole },
];

function speaksForItself(source: Source, region: Region, match: HeadingMatch, inherited?: Kind): boolean {
  if (match.custom) return true;
  if (match.kind === 'drafts' && match.tier === 'unsure') return false;
  if (!inherited) return true;
  const isNumbered = isNumberedTitle(region.label, source.terms);
  const contest = { source, region, match, inherited, isWhole: match.extent === 'whole', isNumbered };
  return CONTESTS.find(({ when }) => when(contest))?.wins(contest) ?? false;
}

const headingKinds = perSource(() => new Map<Region, HeadingKind | null>());

export function headingKindOf(source: Source, region: Region | null): HeadingKind | null {
  if (!region || region.isIntro) return null;
  let headingKind = headingKinds(source).get(region);
  if (headingKind !== undefined) return headingKind;
  const { match } = region;
  const above = headingKindOf(source, region.parent);
  headingKind =
    match && speaksForItself(source, region, match, above?.kind)
      ? { kind: match.kind, match, region, distance: 0 }
      : above && { ...above, distance: above.distance + 1 };
  headingKinds(source).set(region, headingKind);
  return headingKind;
}

/** Whether a heading names a collection, as "Drafts" does, rather than one item in it. */
export function namesCollection(source: Source, region: Region): boolean {
  const headingKind = headingKindOf(source, region);
  if (headingKind?.distance !== 0) return !region.heading;
  const { kind, match } = headingKind;
  const isWhole = match.extent === 'whole';
  if (isQuestion(region.label) && (!isWhole || (kind !== 'decisions' && kind !== 'drafts'))) return false;
  if (kind !== 'decisions' && kind !== 'drafts') return true;
  // "Draft 2", "Decision needed: pricing" and "Draft reply to Kai" are each about one thing.
  const [name = '', ...subject] = region.label.replace(/\(.*\)/, '').split(/[:：—–]| - /);
  if (/[a-zà-ÿ]{3}(?:s|en|fe)\b/i.test(name)) return true;
  if (/\d[^\p{L}\d]*$/u.test(name)) return false;
  return isWhole || (kind === 'decisions' && subject.every((part) => normalizeHeading(part) === ''));
}

/** "Needs your attention" lists things to do as well as things to decide. */
export function mixesOrders({ terms }: Source, headingKind: HeadingKind | null): boolean {
  if (headingKind?.kind !== 'decisions' || headingKind.match.custom) return false;
  return !headingKind.match.namesDecisions && terms.within(headingKind.region.name, 'attention');
}
