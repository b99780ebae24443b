import type { AppState } from '../../shared/api/shell';
import { messageOf } from '../../shared/errors';
import { call, on, onAnywhere } from '../base/bridge';
import { isOpenFolder, pathIn, splitPath } from '../base/bridge/folders';
import { runCommand } from '../plan/commands/table';
import { followCopies } from '../items/draft/copies';
import { followMove, planInAddress, startTrail } from '../base/follow/trail';
import { listenForRightClicks } from '../items/parts/openMenu';
import { announceArrivals } from '../plan/arrivals';
import { followRuns } from '../plan/second-reader/runs';
import { nameOfPath, setApp, useApp } from '../base/store/app';
import { loadPlan, markSeen, receiveChange, showPlan, updatePlan, usePlan } from '../base/store/plan';
import { moveSteps } from '../base/store/undo';
import { showView, useView, type View } from '../base/store/view';
import { toast } from '../base/ui';

/** Keeps the stores in step with main. Resolves once the first plan is read: to null, or to why main cannot be reached. */
export async function connect(): Promise<string | null> {
  let firstPlan: Promise<void> | undefined;
  useApp.subscribe(({ app }, { app: previous }) => {
    if (app) firstPlan = follow(app, previous);
  });

  on('app.changed', setApp);
  on('app.command', runCommand);
  on('app.showPlan', ({ path, itemId, folder }) => void showPlan(pathIn(folder, path), { itemId }));
  onAnywhere('plan.changed', (document) => {
    announceArrivals(usePlan.getState().saved, document);
    followCopies(document);
    receiveChange(document);
  });
  onAnywhere(
    'plan.removed',
    ({ path }) => path === usePlan.getState().path && updatePlan({ isRemoved: true }),
  );
  onAnywhere('archive.moved', (move, folder) => {
    const [from, to] = [pathIn(folder, move.from), pathIn(folder, move.to)];
    moveSteps(from, to);
    followMove(from, to);
    if (from === usePlan.getState().path)
      void loadPlan(to).then(() => toast(`This file was moved to ${nameOfPath(to)}`));
  });
  followRuns();
  // Another view may have loaded a plan of another folder. The plan's own view shows it with that folder open.
  useView.subscribe(({ view }, before) => {
    const { path } = usePlan.getState();
    const hasReturned = view === 'plan' && before.view !== 'plan';
    if (hasReturned && path && !isOpenFolder(splitPath(path).folder)) void showPlan(path);
  });
  listenForRightClicks();
  window.addEventListener('blur', markSeen);
  window.addEventListener('pagehide', markSeen);

  try {
    setApp(await call('app.state', null));
  } catch (error) {
    return messageOf(error);
  }
  await firstPlan;
  // A reload returns to the view that it left, and an address may name a plan.
  const reloaded: { view?: View } | null = history.state;
  const isFirstVisit = !reloaded && !planInAddress();
  if (reloaded?.view === 'inbox' || (isFirstVisit && useApp.getState().app?.startsInInbox)) showView('inbox');
  startTrail();
  return null;
}

async function follow({ settings, notices, folder }: AppState, previous: AppState | null): Promise<void> {
  document.documentElement.dataset.theme = settings.theme;
  if (notices.length > 0) toast(notices.join(' '), { tone: 'error' });

  if (folder?.root !== previous?.folder?.root) {
    updatePlan({ path: null, saved: null, error: null, isRemoved: false });
    showView('plan');
  }
  const { path } = usePlan.getState();
  const hasReturned = previous?.folder?.problem && !folder?.problem;
  const wanted = path ? hasReturned && path : (planInAddress() ?? folder?.firstPlan);
  if (wanted) await loadPlan(wanted);
}
