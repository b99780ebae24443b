import type { Terms } from '../../../contract/terms';
import { numberingOf, wordCount } from '../../blocks/inline/text-tests';
import { ancestorsOf, type Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { hasOptionLetter } from '../grammar';

/** "Phase 2", "Weeks 3-4" */
export function namesStage({ terms }: Source, name: string): boolean {
  const [, word] = /^\P{L}*(\p{L}+) ?\d/u.exec(name) ?? [];
  return word !== undefined && terms.is(word, 'stage');
}

export const looksAhead = (source: Source, { name }: Region): boolean =>
  namesStage(source, name) ||
  (source.terms.within(name, 'outlook') && !source.terms.within(name, 'soon', 'spareTime'));

export const isOption = ({ terms }: Source, { name }: Region): boolean =>
  terms.starts(name, 'option') || hasOptionLetter(name);

/** "Non-goals" and "Out of scope" mark out a design, and so do the "Goals" and "In scope" beside them. */
export function marksScope({ terms }: Source, region: Region): boolean {
  const bounds = ({ name, isIntro }: Region): boolean => !isIntro && terms.within(name, 'scope');
  if (ancestorsOf(region).some(bounds)) return !terms.within(region.name, 'plainTasks');
  const isOfGoals = terms.within(region.name, 'outlook') && !terms.within(region.name, 'soon');
  return isOfGoals && [...region.children, ...(region.parent?.children ?? [])].some(bounds);
}

/** The region and those that it stands in, up to one that is plainly of tasks. */
export function contextOf(source: Source, region: Region): Region[] {
  const chain = ancestorsOf(region).filter(({ isIntro }) => !isIntro);
  const end = chain.findIndex(
    ({ name, heading }) => heading?.level !== 7 && source.terms.within(name, 'plainTasks'),
  );
  return end < 0 ? chain : chain.slice(0, end);
}

/** The ways in which a heading can mention tasks without heading a list of them. */
const MENTIONS: ((terms: Terms, region: Region) => boolean)[] = [
  // "Example tasks"
  (terms, { name }) => terms.starts(name, 'example'),
  // "Task context"
  (terms, { name }) => terms.ends(name, 'source') && wordCount(name) <= 3,
  // "`actions.py`"
  (terms, { label }) =>
    terms.within(label, 'plainTasks') && !terms.within(label.replace(/`[^`]*`/g, ''), 'plainTasks'),
  // "Task 2: the roof" is one task.
  (terms, { name }) => {
    const number = numberingOf(name, terms);
    return terms.starts(number, 'task') && !terms.within(name.slice(number.length), 'plainTasks');
  },
];

export const onlyMentionsTasks = ({ terms }: Source, region: Region): boolean =>
  !region.match?.custom && MENTIONS.some((mentions) => mentions(terms, region));

/** "Stalled until your action" lists things to do, whatever else it is called. */
export const handsOver = ({ terms }: Source, { name, isIntro }: Region): boolean =>
  !isIntro && terms.within(name, 'yourTurn') && !terms.within(name, 'asking', 'choosing', 'knowing');
