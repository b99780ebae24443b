import { ChevronRight } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import { type Piles, STALE_AFTER_DAYS } from '../../../shared/set-aside';
import rowStyles from '../parts/rows.module.css';
import { Button, GroupHeading } from '../../base/ui';
import type { Named } from './setAside';
import styles from './triage.module.css';
import type { Selection } from './useSelection';

export function SelectAll({ rows, selection }: { rows: Named[]; selection: Selection<Named> }): ReactElement {
  return (
    <Button size="small" variant="ghost" onClick={() => selection.add(rows)}>
      Select all
    </Button>
  );
}

interface FoldedPilesProps<Row> {
  piles: Piles<Row>;
  selection: Selection<Named>;
  render(rows: Row[]): ReactNode;
}

/** What is stale and what was put out of sight, each closed to one line. */
export function FoldedPiles<Row extends Named>({
  piles,
  selection,
  render,
}: FoldedPilesProps<Row>): ReactElement {
  const [opened, setOpened] = useState({ stale: false, aside: false });
  const fold = (pile: keyof typeof opened, title: string, note: string): ReactNode =>
    piles[pile].length > 0 && (
      <section className={rowStyles.group}>
        <GroupHeading
          count={piles[pile].length + note}
          actions={<SelectAll rows={piles[pile]} selection={selection} />}
        >
          <button
            type="button"
            className={styles.fold}
            aria-expanded={opened[pile]}
            onClick={() => setOpened({ ...opened, [pile]: !opened[pile] })}
          >
            <ChevronRight aria-hidden />
            {title}
          </button>
        </GroupHeading>
        {opened[pile] && render(piles[pile])}
      </section>
    );
  return (
    <>
      {fold('stale', 'Stale', ` · in no plan for over ${STALE_AFTER_DAYS} days`)}
      {fold('aside', 'Snoozed and dismissed', '')}
    </>
  );
}
