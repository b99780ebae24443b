import type { ReactElement } from 'react';
import { addDays } from '../../../shared/days';
import { useArchive } from '../../base/store/archive';
import { useToday } from '../../base/store/clock';
import { deferred } from '../../base/ui/deferred';
import { FileList } from './FileList';
import styles from './Sidebar.module.css';
import { showInTree, useSidebar } from './store';

const MonthCalendar = deferred(
  async () => (await import('../../archive/calendar/MonthCalendar')).MonthCalendar,
);
const FolderTree = deferred(async () => (await import('./FolderTree')).FolderTree);

/** A plan for next year is not recent. The tree and the calendar have it. */
const DAYS_AHEAD = 7;

/** The open folder's plans, in one of three ways at a time. */
export function PlanList({ current }: { current: string | null }): ReactElement {
  const tab = useSidebar((sidebar) => sidebar.tab);
  const tabs = {
    Recent: () => useSidebar.setState({ tab: 'Recent' }),
    Calendar: () => useSidebar.setState({ tab: 'Calendar' }),
    Files: () => showInTree(current ?? ''),
  };
  return (
    <div>
      <div className={styles.tabs}>
        {Object.entries(tabs).map(([name, show]) => (
          <button key={name} type="button" aria-pressed={name === tab} onClick={show}>
            {name}
          </button>
        ))}
      </div>
      {tab === 'Recent' && <RecentPlans current={current} />}
      {tab === 'Calendar' && <MonthCalendar />}
      {tab === 'Files' && <FolderTree current={current} />}
    </div>
  );
}

function RecentPlans({ current }: { current: string | null }): ReactElement {
  const plans = useArchive((archive) => archive.plans);
  const horizon = addDays(useToday(), DAYS_AHEAD);
  const undated = plans.filter(({ date }) => !date).sort((a, b) => b.modified - a.modified);
  return (
    <>
      <div role="group" aria-label="Recent">
        <FileList files={plans.filter(({ date }) => date && date <= horizon)} current={current} />
      </div>
      {undated.length > 0 && (
        <div role="group" aria-label="Undated">
          <div className={styles.heading} aria-hidden>
            Undated
          </div>
          <FileList files={undated} current={current} />
        </div>
      )}
    </>
  );
}
