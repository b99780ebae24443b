import { Fragment, memo, type ReactElement, useState } from 'react';
import type { MatchingLine, SearchHit } from '../../../shared/api/archive';
import type { FoundInFolder } from '../../../shared/api/folders';
import { localDay } from '../../../shared/days';
import { plural } from '../../../shared/plural';
import { nameDay } from '../../base/ui/formatDay';
import rows from '../parts/rows.module.css';
import { call } from '../../base/bridge';
import { pathIn } from '../../base/bridge/folders';
import { nameOfPath } from '../../base/store/app';
import { stopProps } from '../../base/keys/stops';
import { reportError, showPlan } from '../../base/store';
import { Badge, classes, GroupHeading } from '../../base/ui';
import styles from './SearchView.module.css';

export const PlanHits = memo(function PlanHits({
  hit,
  query,
}: {
  hit: FoundInFolder;
  query: string;
}): ReactElement {
  const [whole, setWhole] = useState<{ of: string; hit?: SearchHit }>();
  const { date, title, lines, more } = (whole?.of === query && whole.hit) || hit;
  const path = pathIn(hit.folder, hit.path);
  const showAll = (): Promise<void> =>
    call('archive.search', { query, path }).then(
      ({ hits }) => setWhole({ of: query, hit: hits[0] }),
      reportError,
    );
  return (
    <section className={styles.plan}>
      <GroupHeading count={nameOfPath(path)}>
        {date ? nameDay(date, localDay()) : (title ?? 'Undated')}
      </GroupHeading>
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
          {match.open && <Badge tone="accent">Open</Badge>}
          <span className={classes(rows.meta, styles.heading)}>{match.heading}</span>
        </button>
      ))}
      {more > 0 && (
        <button
          {...stopProps}
          type="button"
          tabIndex={0}
          className={classes(rows.row, rows.meta, styles.line)}
          onClick={showAll}
        >
          {plural(more, 'more line')} in this file
        </button>
      )}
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
