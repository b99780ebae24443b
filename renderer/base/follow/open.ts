import { call } from '../bridge';
import { splitPath } from '../bridge/folders';
import { showPlan, usePlan } from '../store/plan';
import { useView } from '../store/view';
import { toast } from '../ui/toast';
import { isMarkdownPath } from './link-address';
import { lineOfAnchor } from './anchor';
import { leaveTrace } from './trail';

/** Opens a Markdown file in place, at its anchor. Any other file is shown in the file manager, and never run. */
export async function openTarget(path: string, anchor: string): Promise<void> {
  if (!isMarkdownPath(path)) return void (await call('linked.reveal', { path }));
  const isHere = usePlan.getState().path === path && useView.getState().view === 'plan';
  if (isHere) leaveTrace();
  else await showPlan(path);
  const { saved } = usePlan.getState();
  if (saved?.path !== splitPath(path).path || !(anchor || isHere)) return;
  const line = lineOfAnchor(anchor, saved);
  if (line) useView.setState({ destination: { line } });
  else toast(`${path} has no “${anchor}”`);
}
