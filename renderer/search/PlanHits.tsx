import { Fragment, memo, type ReactElement } from 'react';
import type { MatchingLine, SearchHit } from '../../shared/api/archive';
import { localDay } from '../../shared/days';
import { nameDay } from '../archive/formatDay';
import rows from '../archive/rows.module.css';
import { stopProps } from '../keys/stops';
import { showPlan } from '../store';
import { classes, GroupHeading } from '../ui';
import styles from './SearchView.module.css';

export const PlanHits = memo(function PlanHits({
  hit: { path, date, title, lines },
}: {
  hit: SearchHit;
}): ReactElement {
  return (
    <section className={styles.plan}>
      <GroupHeading count={path}>{date ? nameDay(date, localDay()) : (title ?? 'Undated')}</GroupHeading>
      {lines.map((match) => (
        <button
          {...stopProps}
          key={match.line}
          type="button"
          tabIndex={0}
          className={classes(rows.row, styles.line)}
          onClick={() => void showPlan(path, { line: match.line })}
        >
          <span className={rows.body} dir="auto">
            <Marked {...match} />
          </span>
          <span className={classes(rows.meta, styles.heading)}>{match.heading}</span>
        </button>
      ))}
    </section>
  );
});

function Marked({ text, marks }: MatchingLine): ReactElement {
  return (
    <>
      {marks.map(([start, end], at) => (
        <Fragment key={start}>
          {text.slice(marks[at - 1]?.[1] ?? 0, start)}
          <mark>{text.slice(start, end)}</mark>
        </Fragment>
      ))}
      {text.slice(marks.at(-1)?.[1] ?? 0)}
    </>
  );
}
