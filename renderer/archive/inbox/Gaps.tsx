import { CircleCheckBig, CircleDashed, Inbox, LoaderCircle, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { plural } from '../../../shared/plural';
import { pathIn } from '../../base/bridge/folders';
import { showPlan } from '../../base/store';
import { nameOfPath } from '../../base/store/app';
import { EmptyState, Notice } from '../../base/ui';
import styles from './InboxView.module.css';
import type { Gaps } from './useEntries';

/** Says which folders' rows are missing from the list. */
export function GapNotices({ gaps: { error, broken } }: { gaps: Gaps }): ReactElement | null {
  if (!error && broken.length === 0) return null;
  return (
    <div className={styles.notices}>
      {error && <Notice tone="danger">{error}</Notice>}
      {broken.map(({ root, name, problem }) => (
        <Notice key={root} tone="warning">
          Nothing from <strong>{name}</strong> is listed. {problem}
        </Notice>
      ))}
    </div>
  );
}

/** The pane with no row in it. It says "All clear" only when that is known. */
export function NothingChosen({ gaps, dueCount }: { gaps: Gaps; dueCount: number }): ReactElement {
  const { error, reading, broken, unlisted } = gaps;
  if (dueCount > 0) return <EmptyState icon={Inbox} title="Choose a row, or press J" />;
  if (error) return <EmptyState icon={TriangleAlert} title="The Inbox could not be read" />;
  if (reading.length > 0)
    return (
      <EmptyState icon={LoaderCircle} title="Still reading">
        Something in {reading.join(', ')} may need you.
      </EmptyState>
    );

  const files = unlisted.length > 0 && (
    <ul className={styles.unlisted}>
      {unlisted.map(({ folder, path, maybes, problem }) => {
        const named = pathIn(folder, path);
        return (
          <li key={named}>
            <button type="button" title={problem ?? undefined} onClick={() => void showPlan(named)}>
              {problem
                ? `${nameOfPath(named)} could not be read`
                : `${plural(maybes, 'thing')} in ${nameOfPath(named)} might need you`}
            </button>
          </li>
        );
      })}
    </ul>
  );
  if (broken.length > 0 || unlisted.some(({ problem }) => problem))
    return (
      <EmptyState icon={TriangleAlert} title="Not everything could be read">
        Nothing needs you in the rest.{files}
      </EmptyState>
    );
  if (files)
    return (
      <EmptyState icon={CircleDashed} title="Nothing needs you for sure">
        Some lines may be a task, a question or a draft.{files}
      </EmptyState>
    );
  return (
    <EmptyState icon={CircleCheckBig} title="All clear">
      Nothing needs you today. Questions, drafts and tasks appear here as your agents write them.
    </EmptyState>
  );
}
