import { PanelLeft } from 'lucide-react';
import { useEffect, type ComponentType, type ReactElement } from 'react';
import type { OpenedFolder } from '../../shared/api/shell';
import { followArchive } from '../base/store/archive';
import { keepTypingOnItems } from '../items/parts/successor';
import { useNewDay } from '../plan/useNewDay';
import { PlanView } from '../plan/PlanView';
import { StartToday } from '../archive/inbox/StartToday';
import { AgentNotices } from './AgentNotices';
import { Sidebar } from './sidebar/Sidebar';
import { NoPlan } from './start/NoPlan';
import { usePlan } from '../base/store/plan';
import { showView, useView } from '../base/store/view';
import { Button } from '../base/ui';
import { deferred } from '../base/ui/deferred';
import { ErrorBoundary } from '../base/ui/ErrorBoundary';
import styles from './Shell.module.css';

const VIEWS: Record<string, ComponentType<{ path: string }>> = {
  inbox: deferred(async () => (await import('../archive/inbox/InboxView')).InboxView),
  search: deferred(async () => (await import('../archive/search/SearchView')).SearchView),
  findings: deferred(async () => (await import('../plan/lint/FindingsView')).FindingsView),
  audit: deferred(async () => (await import('../archive/audit/AuditView')).AuditView),
  history: deferred(async () => (await import('../plan/history/HistoryView')).HistoryView),
};

const TO_PLAN = { label: 'Back to the plan', run: () => showView('plan') };

const setSidebarOpen = (isSidebarOpen: boolean): void => useView.setState({ isSidebarOpen });

export function Shell({ folder }: { folder: OpenedFolder }): ReactElement {
  const view = useView((state) => state.view);
  const isSidebarOpen = useView((state) => state.isSidebarOpen);
  const path = usePlan((state) => state.document?.path ?? null);
  // A folder that was missing at the start has never been listed.
  useEffect(() => followArchive(), [folder.problem]);
  useEffect(() => {
    const stop = keepTypingOnItems();
    return stop;
  }, []);
  useNewDay();

  const View = VIEWS[view] ?? PlanView;
  const lacksPlan = path === null && ['plan', 'history', 'findings'].includes(view);
  return (
    <div className={styles.shell} data-sidebar-open={isSidebarOpen || undefined}>
      <Button
        className={styles.toggle}
        icon={PanelLeft}
        label="Sidebar"
        aria-expanded={isSidebarOpen}
        onClick={() => setSidebarOpen(!isSidebarOpen)}
      />
      <div className={styles.sidebar}>
        <ErrorBoundary part="The sidebar" resetKey={path}>
          <Sidebar />
        </ErrorBoundary>
      </div>
      <div className={styles.scrim} onClick={() => setSidebarOpen(false)} />
      <main className={styles.main}>
        <ErrorBoundary resetKey={`${view} ${path}`} back={view === 'plan' ? undefined : TO_PLAN}>
          {lacksPlan ? <NoPlan folder={folder} /> : <View path={path ?? ''} />}
        </ErrorBoundary>
        <ErrorBoundary part="The agents’ notices">
          <AgentNotices />
        </ErrorBoundary>
      </main>
      <StartToday />
    </div>
  );
}
