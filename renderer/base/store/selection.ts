import { create } from 'zustand';
import type { TypingField } from '../../../shared/api/typing';
import { isTextField } from '../keys/chord';
import { openField, typing } from './typing';
import { useView } from './view';
import { placeOfPassage, quoteOf } from './quote';

const BLOCKS = 'p, li, div, td, th, dt, dd, pre, summary, h1, h2, h3, h4';

interface Passage {
  text: string;
  /** The last piece of the selection. */
  range: Range;
  /**
   * The field for a note on the selection: its item's, if it is inside one. Otherwise the place is found when
   * the note begins.
   */
  field: TypingField;
}

/** The words of the plan that are selected. */
export const usePassage = create<Passage | null>(() => null);

export function forgetPassage(): void {
  usePassage.setState(null, true);
}

/** The selected part of each piece of the plan's text. A triple click also takes in the buttons that follow. */
function piecesOf(selected: Range): Range[] {
  const walker = document.createTreeWalker(selected.commonAncestorContainer, NodeFilter.SHOW_TEXT);
  const pieces: Range[] = [];
  for (let node: Node | null = walker.root; node; node = walker.nextNode()) {
    const holder = node.parentElement;
    if (!(node instanceof Text) || !holder || !selected.intersectsNode(node)) continue;
    if (!holder.checkVisibility() || getComputedStyle(holder).userSelect === 'none') continue;
    const piece = new Range();
    piece.setStart(node, node === selected.startContainer ? selected.startOffset : 0);
    piece.setEnd(node, node === selected.endContainer ? selected.endOffset : node.length);
    if (!piece.collapsed) pieces.push(piece);
  }
  return pieces;
}

/** With a space wherever a new block starts. */
function textOf(pieces: Range[]): string {
  const blocks = pieces.map(({ startContainer }) => startContainer.parentElement?.closest(BLOCKS));
  return pieces.map((piece, i) => (blocks[i] === blocks[i - 1] ? '' : ' ') + piece.toString()).join('');
}

export function followSelection(path: string): void {
  // The palette takes the selection for its own field, and still has to offer the note.
  if (useView.getState().dialog) return;
  const selection = getSelection();
  if (selection?.type !== 'Range' || isTextField(document.activeElement)) return forgetPassage();
  const pieces = piecesOf(selection.getRangeAt(0));
  const [text, start, range] = [textOf(pieces), pieces[0]?.startContainer.parentElement, pieces.at(-1)];
  if (!text.trim() || !range || !start?.closest('[data-scroller]')) return forgetPassage();
  const itemId = start.closest<HTMLElement>('[data-item]')?.dataset.item;
  const field: TypingField = itemId
    ? { path, itemId, purpose: 'note' }
    : { path, itemId: '', purpose: 'comment' };
  usePassage.setState({ text, range, field }, true);
}

/**
 * Identifies a passage by all the text up to its end, since the same words may stand in several paragraphs.
 */
function placeOf({ endContainer, endOffset }: Range): string {
  const holder = endContainer.parentElement?.closest<HTMLElement>('[data-section], [data-scroller]');
  const lead = new Range();
  lead.setStart(holder ?? endContainer, 0);
  lead.setEnd(endContainer, endOffset);
  return placeOfPassage(holder?.dataset.section ?? '', textOf(piecesOf(lead)));
}

/** Opens a note that quotes the selection, below any words that were already typed there. */
export function noteOnSelection(): void {
  const passage = usePassage.getState();
  if (!passage) return;
  const field = passage.field.itemId ? passage.field : { ...passage.field, itemId: placeOf(passage.range) };
  const typed = typing.find(field)?.text.trim();
  forgetPassage();
  openField(field, `${typed ? `${typed}\n` : ''}${quoteOf(passage.text)}`);
}

/** Opens a note on an item. It quotes what is selected in it. */
export function openNote(path: string, itemId: string): void {
  if (usePassage.getState()?.field.itemId === itemId) noteOnSelection();
  else openField({ path, itemId, purpose: 'note' });
}
