import { isElement, plainText, type Rich, type RichElement } from '../../../shared/plan/rich';
import type { Plan, Section, Task } from '../../../shared/plan/types';
import { elementsIn } from '../../base/rich/elements';

/** In characters. */
const LONGEST_RAIL_ENTRY = 280;
const LONGEST_RAIL_GROUP = 1800;
const LONGEST_OPEN_SUMMARY = 700;
const SHORTEST_DOCUMENT = 600;

const MOST_OPEN_SUMMARY_LINES = 14;
const MOST_RAIL_COLUMNS = 5;
/**
 * A task or a card counts as this many characters of reading, when judging whether a plan is mostly a
 * briefing.
 */
const READING_PER_TASK = 300;
const READING_PER_CARD = 1000;
/** Past this many items, a plan is there to be worked through, however much it has to say. */
const MOST_ITEMS_IN_DOCUMENT = 8;

const lengthOf = (sections: Section[]): number =>
  plainText(sections.flatMap(({ content }) => content)).length;

function isShortEntry(node: Rich): boolean {
  if (!isElement(node)) return true;
  if (node.tag === 'pre' || node.tag === 'image') return false;
  if (node.tag === 'tr' && node.children.length > MOST_RAIL_COLUMNS) return false;
  const isEntry = ['p', 'li', 'tr'].includes(node.tag);
  return (
    !(isEntry && plainText(node.children).length > LONGEST_RAIL_ENTRY) && node.children.every(isShortEntry)
  );
}

/**
 * Whether a group is short enough for the rail. Its tasks' details count too, though the section does not
 * hold them.
 */
export function fitsRail(group: Section[], tasks: Task[]): boolean {
  const isLong = ({ sectionId, title, details }: Task): boolean =>
    group.some(({ id }) => id === sectionId) && plainText([...title, ...details]).length > LONGEST_RAIL_ENTRY;
  const isShort =
    lengthOf(group) <= LONGEST_RAIL_GROUP && group.every(({ content }) => content.every(isShortEntry));
  return isShort && !tasks.some(isLong);
}

/** Lines on screen, before any is wrapped. A picture's height is not known here, so it counts as too many. */
function linesIn(nodes: Rich[]): number {
  const linesOf = ({ tag, variant, children }: RichElement): number => {
    if (tag === 'image' || variant === 'mermaid') return Infinity;
    if (tag === 'pre') return plainText(children).split('\n').length;
    return Number(['p', 'tr', 'br'].includes(tag)) + linesIn(children);
  };
  return elementsIn(nodes).reduce((sum, node) => sum + linesOf(node), 0);
}

/** Whether a summary can stand open above the work, and leave the first item on screen. */
export function isShortSummary(group: Section[]): boolean {
  const lines = group.length + linesIn(group.flatMap(({ content }) => content));
  return lengthOf(group) <= LONGEST_OPEN_SUMMARY && lines <= MOST_OPEN_SUMMARY_LINES;
}

/** Whether a plan is there to be read, with a few things to do along the way. */
export function isMostlyBriefing({ tasks, decisions, drafts }: Plan, reading: Section[]): boolean {
  const cards = decisions.length + drafts.length;
  if (tasks.length + cards === 0) return true;
  const work = tasks.length * READING_PER_TASK + cards * READING_PER_CARD;
  return (
    tasks.length + cards <= MOST_ITEMS_IN_DOCUMENT && lengthOf(reading) >= Math.max(work, SHORTEST_DOCUMENT)
  );
}
