import type { ReactElement } from 'react';
import { RichText } from '../../../base/rich/RichText';
import styles from './Entries.module.css';
import type { RailRow } from './rows';

export function RowText({ row }: { row: RailRow }): ReactElement {
  return (
    <div className={styles.text} dir="auto">
      <RichText className={row.facts.length > 0 ? styles.lead : undefined} nodes={row.lead} />
      {row.facts.map(({ name, nodes }, index) => (
        <div key={index} className={styles.fact} data-name={name || undefined}>
          <RichText nodes={nodes} inline />
        </div>
      ))}
    </div>
  );
}
