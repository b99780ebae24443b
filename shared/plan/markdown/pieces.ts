import { isDelimiterRow } from '../blocks/tables';
import type { ViewLine } from './view';

export interface Piece {
  lines: ViewLine[];
  /** The block that this piece continues. A continued table repeats its two header lines. */
  continues: 'table' | 'paragraph' | null;
}

const SMALLEST = 200;
const LARGEST = 1500;
const PROSE = /^[^\s\d#>+-][^|]*$/;

/**
 * Cuts the view into pieces at top-level blocks and list items. Remark is slow on long input, and its results
 * are cached by piece. Each cut depends only on its own line, so an inserted line does not move the others.
 */
export function cutIntoPieces(view: ViewLine[]): Piece[] {
  let piece: Piece = { lines: [], continues: null };
  const pieces = [piece];
  let size = 0;
  let header: ViewLine[] = [];
  let isProse = false;
  for (const [i, line] of view.entries()) {
    const above = view[i - 1];
    if (!line.text.startsWith('|')) header = [];
    const startsBlock = /^(- |\d+\. )/.test(line.text) || (above?.text === '' && /^\S/.test(line.text));
    const isDue = size >= LARGEST || (size >= SMALLEST && line.text.length % 4 === 0);
    isProse = (isProse || !above?.text) && PROSE.test(line.text);
    const breaksProse = isProse && size >= 2 * LARGEST && above?.text.endsWith('  ');
    if (breaksProse || (isDue && (header.length > 0 || startsBlock))) {
      const continues = breaksProse ? 'paragraph' : header.length > 0 ? 'table' : null;
      pieces.push((piece = { lines: [...header], continues }));
      size = 0;
    }
    piece.lines.push(line);
    size += line.text.length + 1;
    const startsTable =
      above?.text.startsWith('|') &&
      !view[i - 2]?.text &&
      line.text.startsWith('|') &&
      isDelimiterRow(line.text);
    if (above && startsTable && above.text.split('|').length === line.text.split('|').length)
      header = [above, line];
  }
  return pieces;
}
