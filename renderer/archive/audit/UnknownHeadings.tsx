import { type ReactElement, useState } from 'react';
import type { UnknownHeading } from '../../../shared/api/archive';
import rows from '../parts/rows.module.css';
import { TreatAsMenu } from '../../plan/headings/TreatAsMenu';
import { stopProps } from '../../base/keys/stops';
import { showPlan } from '../../base/store';
import { Badge, Button, classes, GroupHeading } from '../../base/ui';
import styles from './AuditView.module.css';

const PAGE = 15;
const PLACES_SHOWN = 3;

export function UnknownHeadings({ unknown }: { unknown: UnknownHeading[] }): ReactElement {
  const [limit, setLimit] = useState(PAGE);
  return (
    <section className={rows.group}>
      <GroupHeading count={unknown.length}>Unknown headings</GroupHeading>
      {unknown.length === 0 && <p className={rows.meta}>Every heading has a kind.</p>}
      {unknown.slice(0, limit).map((entry) => (
        <Row key={entry.heading} {...entry} />
      ))}
      {unknown.length > limit && (
        <Button size="small" variant="ghost" onClick={() => setLimit(limit + PAGE)}>
          Show more
        </Button>
      )}
    </section>
  );
}

function Row({ heading, count, advice, seenIn }: UnknownHeading): ReactElement {
  const [newest] = seenIn;
  const shown = seenIn.filter(({ path }, at) => path !== seenIn[at - 1]?.path).slice(0, PLACES_SHOWN);
  return (
    <div
      {...stopProps}
      className={classes(rows.row, styles.unknown)}
      role="group"
      aria-label={heading}
      onClick={(event) =>
        event.target === event.currentTarget && newest && void showPlan(newest.path, { line: newest.line })
      }
    >
      <span className={classes(rows.meta, styles.times)}>{count.toLocaleString()}×</span>
      <div className={rows.body}>
        <bdi>{heading}</bdi>{' '}
        <Badge tone={advice === 'consider adding' ? 'warning' : 'neutral'}>{advice}</Badge>
        <div className={classes(rows.meta, styles.places)}>
          {shown.map(({ path, line }) => (
            <button
              key={`${path}:${line}`}
              type="button"
              className={rows.link}
              onClick={() => void showPlan(path, { line })}
            >
              {path}
            </button>
          ))}
          {count > shown.length && <span>and {(count - shown.length).toLocaleString()} more</span>}
        </div>
      </div>
      {newest && <TreatAsMenu path={newest.path} heading={heading} />}
    </div>
  );
}
