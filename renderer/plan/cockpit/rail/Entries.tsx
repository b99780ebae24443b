import { Fragment, memo, useMemo, type ReactElement } from 'react';
import type { Rich } from '../../../../shared/plan/rich';
import { RichText } from '../../../base/rich/RichText';
import styles from './Entries.module.css';
import { toRuns } from './rows';
import { Timeline } from './Timeline';
import { WaitingList } from './WaitingList';

interface EntriesProps {
  nodes: Rich[];
  zone: 'calendar' | 'waiting';
}

/** A schedule or a waiting section: its lists and tables as rows that fit the rail, and its prose as it is. */
export const Entries = memo(function Entries({ nodes, zone }: EntriesProps): ReactElement {
  const runs = useMemo(
    () => toRuns(nodes, (line) => (zone === 'calendar' ? !!line.when : line.tag === 'li' || !!line.since)),
    [nodes, zone],
  );
  const List = zone === 'calendar' ? Timeline : WaitingList;
  return (
    <div className={styles.entries}>
      {runs.map((run, index) =>
        'prose' in run ? (
          <RichText key={index} nodes={run.prose} />
        ) : (
          <Fragment key={index}>
            {run.columns.map((column, position) => (
              <RichText key={position} className="visually-hidden" nodes={column.children} inline />
            ))}
            <List rows={run.rows} />
          </Fragment>
        ),
      )}
    </div>
  );
});
