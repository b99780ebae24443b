import { scroller } from '../keys/stops';
import { useApp } from '../store/app';
import { loadPlan, usePlan } from '../store/plan';
import { useView, type View } from '../store/view';
import { holdScroll, releaseScroll } from './holdScroll';

/** An entry of the page's own history, which serves the window and the browser alike. */
interface Visit {
  /**
   * The key of the visit's scroll position, which is kept apart since a history entry cannot be changed once
   * left.
   */
  key: string;
  root: string | undefined;
  view: View;
  path: string | null;
}

const PLAN_PARAMETER = 'plan';
const MOUSE_BUTTONS: Record<number, number> = { 3: -1, 4: 1 };

let current: Visit | null = null;
/** The visit that Back or Forward is on its way to. */
let returning: Visit | null = null;
const movedTo = new Map<string | null, string>();

const rootNow = (): string | undefined => useApp.getState().app?.folder?.root;

/** In a browser, the plan that the address names. */
export function planInAddress(): string | null {
  return new URLSearchParams(location.search).get(PLAN_PARAMETER);
}

function urlOf({ path }: Visit): URL {
  const url = new URL(location.href);
  if (path && !window.plandeck) url.searchParams.set(PLAN_PARAMETER, path);
  return url;
}

function keepScroll(): void {
  if (current && !returning) sessionStorage.setItem(current.key, String(scroller()?.scrollTop ?? 0));
}

function restoreScroll({ key }: Visit): void {
  const top = sessionStorage.getItem(key);
  if (top !== null) holdScroll(Number(top));
}

function visitNow(): Visit {
  const { document, path } = usePlan.getState();
  return {
    key: crypto.randomUUID(),
    root: rootNow(),
    view: useView.getState().view,
    path: document?.path ?? path,
  };
}

/** Starts a new entry, so that Back returns to what is on screen now. For a jump within a plan, call it first. */
export function leaveTrace(): void {
  keepScroll();
  releaseScroll();
  const visit = visitNow();
  const isFirst = !current?.path || current.root !== visit.root;
  history[isFirst ? 'replaceState' : 'pushState'](visit, '', urlOf(visit));
  current = visit;
}

/** The stores change before React draws, so the page that is being left can still be measured. */
function noticeMove(): void {
  const { document, error, path } = usePlan.getState();
  const { view } = useView.getState();
  const shown = document?.path ?? (error ? path : null);
  if (returning || !current || !shown) return;
  const hasMoved =
    view !== current.view ||
    (view === 'plan' && (movedTo.get(shown) ?? shown) !== current.path && shown !== current.path);
  if (hasMoved || rootNow() !== current.root) leaveTrace();
}

async function returnTo(visit: Visit | null): Promise<void> {
  // What was visited in another folder is out of reach.
  if (!visit || visit.root !== rootNow()) return history.forward();
  keepScroll();
  const path = movedTo.get(visit.path) ?? visit.path;
  const arrival = (current = returning = { ...visit, path });
  if (path && path !== usePlan.getState().path) await loadPlan(path);
  if (returning !== arrival) return;
  useView.setState({ view: visit.view, dialog: null, destination: null });
  returning = null;
  restoreScroll(visit);
}

/** Back and Forward lead to a file's new name. */
export function followMove(from: string, to: string): void {
  movedTo.delete(to);
  movedTo.set(from, to);
  if (current?.path !== from) return;
  current = { ...current, path: to };
  history.replaceState(current, '', urlOf(current));
}

/** Records each plan and view from here on. After a reload, the plan is scrolled to where it was. */
export function startTrail(): void {
  history.scrollRestoration = 'manual';
  const reloaded: Visit | null = history.state;
  leaveTrace();
  if (reloaded?.view === 'plan' && reloaded.path === current?.path) restoreScroll(reloaded);
  usePlan.subscribe(noticeMove);
  useView.subscribe(noticeMove);
  window.addEventListener('popstate', ({ state }) => void returnTo(state));
  window.addEventListener('pagehide', keepScroll);
  window.addEventListener('mouseup', (event) => {
    const step = MOUSE_BUTTONS[event.button];
    if (!step) return;
    event.preventDefault();
    history.go(step);
  });
}
