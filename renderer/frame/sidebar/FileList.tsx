import { Copy, TriangleAlert } from 'lucide-react';
import { memo, type ReactElement, useState } from 'react';
import type { PlanSummary } from '../../../shared/api/archive';
import { openCountOf } from '../../base/store/days';
import { planLabel } from '../../base/ui/planName';
import { useToday } from '../../base/store/clock';
import { showPlan } from '../../base/store/plan';
import { classes } from '../../base/ui';
import styles from './Sidebar.module.css';
import { TreatableRow } from './TreatableRow';

const FIRST_PAGE = 8;
const NEXT_PAGES = 30;

export function FileList({ files, current }: { files: PlanSummary[]; current: string | null }): ReactElement {
  const [limit, setLimit] = useState(FIRST_PAGE);
  return (
    <>
      {files.slice(0, limit).map((file) => (
        <FileLink key={file.path} file={file} isCurrent={file.path === current} />
      ))}
      {files.length > limit && (
        <button
          type="button"
          className={classes(styles.plan, styles.more)}
          onClick={() => setLimit(limit + NEXT_PAGES)}
        >
          Show more
        </button>
      )}
    </>
  );
}

const FileLink = memo(function FileLink({ file, isCurrent }: { file: PlanSummary; isCurrent: boolean }) {
  const { path, title, role, problem, conflictOf } = file;
  const { name, detail } = planLabel(file, useToday());
  const count = openCountOf(file);
  return (
    <TreatableRow path={path}>
      <button
        type="button"
        className={styles.plan}
        title={problem ?? [title, path].filter(Boolean).join('\n')}
        aria-current={isCurrent ? 'page' : undefined}
        onClick={() => showPlan(path)}
      >
        <span className={styles.name}>
          {name} <span className={styles.detail}>{detail}</span>
        </span>{' '}
        {conflictOf && <Copy className={styles.flag} role="img" aria-label="Sync conflict" />}
        {problem && (
          <TriangleAlert className={styles.flag} role="img" aria-label="Cannot be read as a plan" />
        )}
        {role === 'note' && <span className={styles.note}>note</span>}
        {count > 0 && (
          <span className={styles.note}>
            {count}
            <span className="visually-hidden"> open</span>
          </span>
        )}
      </button>
    </TreatableRow>
  );
});
