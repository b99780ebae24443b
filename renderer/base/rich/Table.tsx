import type { ReactElement, ReactNode } from 'react';
import { elementsIn } from './elements';
import { plainText, type Rich, type RichElement } from '../../../shared/plan/rich';
import { focusableWhileScrolling } from './scrolling';
import { slotsIn } from './slots';
import styles from './Table.module.css';

interface TableProps {
  table: RichElement;
  render: (nodes: readonly Rich[]) => ReactNode;
}

const LONG_CELL = 40;

/** A sentence or a task must not be squeezed to a word a line. */
const isLong = ({ children }: RichElement): boolean =>
  plainText(children).length > LONG_CELL || slotsIn(children).length > 0;

/** About as many characters as fit across the narrowest window. The gap after a column counts as two. */
const NARROW_LINE = 46;

function fitsNarrow(rows: RichElement[]): boolean {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [index, cell] of elementsIn(row.children).entries())
      widths[index] = Math.max(widths[index] ?? 0, isLong(cell) ? Infinity : plainText(cell.children).length);
  }
  return widths.length <= 2 || widths.reduce((sum, width) => sum + width + 2, 0) <= NARROW_LINE;
}

/** Where it is too narrow for its columns, each row stacks, and each cell takes its column's name. */
export function Table({ table, render }: TableProps): ReactElement {
  const [head, ...rows] = elementsIn(table.children);
  const columns = elementsIn(head?.children ?? []);
  const names = columns.map((column) => plainText(column.children));
  return (
    <div
      ref={focusableWhileScrolling}
      className={styles.frame}
      data-wide={!fitsNarrow(elementsIn(table.children)) || undefined}
    >
      <table className={styles.table}>
        <thead>
          <tr>
            {columns.map((column, index) => (
              <th key={index} scope="col" data-align={column.align}>
                {render(column.children)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, position) => (
            <tr key={slotsIn(row.children)[0] ?? position}>
              {elementsIn(row.children).map((cell, index) => (
                <td
                  key={index}
                  data-align={cell.align}
                  data-column={names[index]}
                  data-long={isLong(cell) || undefined}
                  dir="auto"
                >
                  {render(cell.children)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
