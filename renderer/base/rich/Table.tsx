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

/** Where it is too narrow for its columns, each row stacks, and each cell takes its column's name. */
export function Table({ table, render }: TableProps): ReactElement {
  const [head, ...rows] = elementsIn(table.children);
  const columns = elementsIn(head?.children ?? []);
  const names = columns.map((column) => plainText(column.children));
  return (
    <div ref={focusableWhileScrolling} className={styles.frame} data-wide={columns.length > 2 || undefined}>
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
