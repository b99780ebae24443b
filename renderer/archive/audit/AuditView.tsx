import { ChartColumn } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Audit } from '../../../shared/api/archive';
import { QueryStatus } from '../parts/QueryStatus';
import rows from '../parts/rows.module.css';
import { useIsIndexed } from '../../base/store/archive';
import { useArchiveQuery } from '../parts/useArchiveQuery';
import { call } from '../../base/bridge';
import { EmptyState, GroupHeading, Page } from '../../base/ui';
import styles from './AuditView.module.css';
import { KindTable } from './KindTable';
import { ShareChart } from './ShareChart';
import { UnknownHeadings } from './UnknownHeadings';

const ask = (): Promise<Audit> => call('archive.audit', null);

export function AuditView(): ReactElement {
  const { value: audit, error } = useArchiveQuery(ask);
  const isIndexed = useIsIndexed();
  return (
    <Page title="Audit" subtitle="How the headings of this folder are read">
      <QueryStatus error={error} />
      {audit && audit.headings > 0 && <Report audit={audit} />}
      {audit?.headings === 0 && isIndexed && (
        <EmptyState icon={ChartColumn} title="No headings to audit">
          Once your plans have sections, this shows which of them Plandeck understands, and lets you teach it
          the rest.
        </EmptyState>
      )}
      {audit && audit.unreadable.length > 0 && (
        <section className={rows.group}>
          <GroupHeading count={audit.unreadable.length}>Not read</GroupHeading>
          {audit.unreadable.map(({ path, problem }) => (
            <p key={path} className={rows.meta}>
              {problem}
            </p>
          ))}
        </section>
      )}
    </Page>
  );
}

function Report({ audit }: { audit: Audit }): ReactElement {
  const figures = {
    Plans: audit.plans.toLocaleString(),
    Headings: audit.headings.toLocaleString(),
    Typed: `${audit.typedPercent}%`,
    Other: `${audit.otherPercent}%`,
  };
  return (
    <>
      <dl className={styles.figures}>
        {Object.entries(figures).map(([name, figure]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
      {audit.overTime.length > 0 && (
        <section className={rows.group}>
          <GroupHeading count={`by ${audit.period}`}>Share typed</GroupHeading>
          <ShareChart period={audit.period} overTime={audit.overTime} />
        </section>
      )}
      <UnknownHeadings unknown={audit.unknown} />
      <section className={rows.group}>
        <GroupHeading>By kind</GroupHeading>
        <KindTable audit={audit} />
      </section>
    </>
  );
}
