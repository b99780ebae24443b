import { create } from 'zustand';
import type { ReaderRun } from '../../../shared/api/second-reader';
import { call, on } from '../../base/bridge';
import { useApp } from '../../base/store/app';
import { reportError } from '../../base/store/errors';
import { usePlan } from '../../base/store/plan';
import { recordStep } from '../../base/store/undo';
import { openDialog } from '../../base/store/view';
import { toast } from '../../base/ui';

/** By path: the run that is under way, or the last one if it has something to show. */
export const useRuns = create<Record<string, ReaderRun | undefined>>(() => ({}));

export function dismissRun(path: string): void {
  useRuns.setState({ [path]: undefined });
}

export function revertRun(path: string, change: string): Promise<void> {
  return call('secondReader.revert', { change }).then(() => dismissRun(path));
}

function recordChange(path: string, change: string, label: string, message?: string): void {
  const revert = (): Promise<void> => revertRun(path, change);
  void recordStep({ path, label, message, undo: revert, redo: revert });
}

/** An item that went, or a message that grew, is named on the page. What the user asked for needs only a toast. */
function isWorthShowing(run: ReaderRun): boolean {
  if (run.state !== 'done') return run.state !== 'cancelled';
  const { added, narrowed, removed, widened, passedOver } = run.outcome;
  return [...removed, ...widened, ...narrowed, ...(run.isAutomatic ? added : passedOver)].length > 0;
}

function receive(run: ReaderRun): void {
  useRuns.setState({ [run.path]: isWorthShowing(run) ? run : undefined });
  // An automatic reading is not an undo step, since Undo must still take back the user's last click.
  if (run.isAutomatic) return;
  if (run.state === 'done')
    recordChange(
      run.path,
      run.change,
      `Read again with ${run.label}`,
      isWorthShowing(run) ? undefined : run.summary,
    );
  if (run.state === 'failed' && run.path !== usePlan.getState().path)
    toast(`${run.path}: ${run.message}`, { tone: 'error' });
}

export function followRuns(): void {
  on('secondReader.run', receive);
  useApp.subscribe(({ app }, { app: previous }) => {
    if (app?.folder?.root === previous?.folder?.root) return;
    useRuns.setState({}, true);
    // A page that was loaded again finds the runs that it left.
    call('secondReader.running', null).then(
      (runs) => runs.forEach(receive),
      () => {},
    );
  });
}

export async function readAgain(path = usePlan.getState().path): Promise<void> {
  if (!path) return;
  try {
    const { choice } = await call('secondReader.settings', null);
    if (choice === null) openDialog({ name: 'second-reader', thenRead: path });
    else await call('secondReader.start', { path });
  } catch (error) {
    reportError(error);
  }
}

export function forgetReading(): void {
  const { path } = usePlan.getState();
  if (!path) return;
  call('secondReader.forget', { path }).then(({ label, change }) => {
    dismissRun(path);
    if (change) recordChange(path, change, label);
    else toast(label);
  }, reportError);
}
