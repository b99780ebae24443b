import type { PlanDocument } from '../../../shared/api/plans';
import { itemsOf } from '../../../shared/plan/items';
import type { PointedLines } from '../../base/store/menu';
import { isPlanOnScreen, usePlan } from '../../base/store/plan';
import { findPassage, type Lines } from './passage';

const BLOCKS = 'p, li, pre, h2, h3, summary, dd, div';

function textOf(range: Range): string {
  const content = range.cloneContents();
  for (const element of content.querySelectorAll(`br, ul, ol, ${BLOCKS}`)) element.before('\n');
  return content.textContent;
}

/** The table row, or the run of words between two line breaks, that holds a place in the page. */
function wordsAround(element: Element, node: Node, offset: number): string {
  const row = element.closest('tr');
  const block = element.closest(BLOCKS);
  if (!block || (row && !row.contains(block))) return row?.textContent ?? '';
  const [before, after] = [new Range(), new Range()];
  for (const range of [before, after]) range.selectNodeContents(block);
  before.setEnd(node, offset);
  after.setStart(node, offset);
  return `${textOf(before).split('\n').at(-1)}${textOf(after).split('\n')[0]}`;
}

/** The lines that an element's item or section was drawn from. */
function linesAround(element: Element, { plan }: PlanDocument): Lines {
  const holder = element.closest<HTMLElement>('[data-item], [data-section]')?.dataset;
  const item = plan && itemsOf(plan).find(({ id }) => id === holder?.item);
  const section = plan?.sections.find(({ id }) => id === (item?.sectionId ?? holder?.section));
  return { line: (item ?? section)?.line ?? 1, endLine: section?.endLine ?? Infinity };
}

function linesAt(saved: PlanDocument, node: Node, offset: number): Lines | null {
  const element = node instanceof Element ? node : node.parentElement;
  if (!element?.closest('[data-scroller]') || element.closest('button:not([aria-pressed])')) return null;
  const line = Number(element.closest<HTMLElement>('[data-line]')?.dataset.line);
  if (line) return { line, endLine: line };
  return findPassage(saved.text, wordsAround(element, node, offset), linesAround(element, saved));
}

/** The lines of the plan on screen that are under the pointer, or in a selection that is. */
export function pointedLinesAt({ x, y }: { x: number; y: number }): PointedLines | undefined {
  const { saved } = usePlan.getState();
  const caret = document.caretRangeFromPoint(x, y);
  if (!saved?.plan || !isPlanOnScreen(saved.path) || !caret) return undefined;
  const selected = getSelection()?.isCollapsed === false ? getSelection()?.getRangeAt(0) : undefined;
  const range = selected?.isPointInRange(caret.startContainer, caret.startOffset) ? selected : caret;
  const first = linesAt(saved, range.startContainer, range.startOffset);
  if (!first) return undefined;
  // A selection of whole paragraphs ends at the start of the next.
  const last = (range.endOffset > 0 && linesAt(saved, range.endContainer, range.endOffset)) || first;
  const { path, version } = saved;
  const endLine = Math.max(first.endLine, last.endLine);
  return { path, version, line: first.line, endLine, isSelection: endLine > first.endLine };
}
