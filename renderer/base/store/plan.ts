import { create } from 'zustand';
import type { PlanDocument } from '../../../shared/api/plans';
import { messageOf } from '../../../shared/errors';
import type { Intent } from '../../../shared/patch/types';
import { itemsOf } from '../../../shared/plan/items';
import type { Item, Plan } from '../../../shared/plan/types';
import { call } from '../bridge';
import { isOpenFolder, splitPath } from '../bridge/folders';
import { openFolder } from './app';
import { foresee } from './optimistic';
import { share } from './share';
import { useView, type PlaceInPlan } from './view';

interface PlanState {
  /** The plan asked for. The previous document stays on screen until this one has been read. */
  path: string | null;
  /** Exactly as main last sent it. Read line numbers here. */
  saved: PlanDocument | null;
  /** `saved`, reusing the previous document's unchanged objects, so that React redraws only what changed. */
  base: PlanDocument | null;
  /** What to draw: `base` with the pending intents. */
  document: PlanDocument | null;
  items: ReadonlyMap<string, Item>;
  pending: { path: string; intent: Intent }[];
  /** Why `path` could not be read. */
  error: string | null;
  isRemoved: boolean;
}

export const usePlan = create<PlanState>(() => ({
  path: null,
  saved: null,
  base: null,
  document: null,
  items: new Map(),
  pending: [],
  error: null,
  isRemoved: false,
}));

export function updatePlan(change: Partial<Omit<PlanState, 'base' | 'document' | 'items'>>): void {
  usePlan.setState((state) => {
    const { saved, pending } = { ...state, ...change };
    const base = saved === state.saved ? state.base : share(state.document, saved);
    const intents = pending.filter(({ path }) => path === saved?.path).map(({ intent }) => intent);
    const foreseen = base?.plan ? { ...base, plan: intents.reduce(foresee, base.plan) } : base;
    const document = share(state.document, foreseen);
    return { ...change, base, document, items: indexItems(document?.plan) };
  });
}

function indexItems(plan: Plan | null | undefined): Map<string, Item> {
  const items = plan ? itemsOf(plan) : [];
  return new Map(items.map((item) => [item.id, item]));
}

/** Takes a document from main, if it is the plan on screen. */
function receiveDocument(saved: PlanDocument): void {
  if (saved.path === usePlan.getState().path) updatePlan({ saved, error: null, isRemoved: false });
}

/** The last document that main announced by itself. */
let announced: PlanDocument | null = null;

export function receiveChange(document: PlanDocument): void {
  announced = document;
  receiveDocument(document);
}

/**
 * Call this before a request, and pass the reply's document to the returned function. In a browser, a reply
 * can arrive after a later rewrite's event. If the two crossed and differ, either may be the older, so the plan
 * is read again.
 */
export function expectDocument(): (document: PlanDocument) => Promise<void> {
  const before = announced;
  return async (document) => {
    const { path, version } = document;
    const hasCrossed = announced !== before && announced?.path === path && announced.version !== version;
    if (hasCrossed && path === usePlan.getState().path) await loadPlan(path);
    else receiveDocument(document);
  };
}

export function isPlanOnScreen(path: string): boolean {
  return useView.getState().view === 'plan' && usePlan.getState().document?.path === path;
}

/** Tells main that the user has seen the plan on screen, so that its marks are not shown again. */
export function markSeen(): void {
  const { saved } = usePlan.getState();
  if (!saved || useView.getState().view !== 'plan') return;
  // A failure costs no more than marks that are shown once more.
  call('plan.markSeen', { path: saved.path, version: saved.version }).catch(() => {});
}

/** Makes this the current plan, whichever view is on screen and whichever folder it is in. */
export async function loadPlan(path: string): Promise<void> {
  if (path !== usePlan.getState().path) markSeen();
  usePlan.setState({ path });
  const receive = expectDocument();
  try {
    await receive(await call('plan.read', { path }));
  } catch (error) {
    if (usePlan.getState().path === path) updatePlan({ saved: null, error: messageOf(error) });
  }
}

/** Opens a plan, and its folder if need be, and goes to an item or a line in it. */
export async function showPlan(named: string, destination?: PlaceInPlan): Promise<void> {
  const { folder, path } = splitPath(named);
  if (folder !== undefined && !isOpenFolder(folder)) await openFolder(folder);
  if (!isOpenFolder(folder)) return;
  await loadPlan(path);
  if (usePlan.getState().path !== path) return;
  useView.setState({ view: 'plan', isSidebarOpen: false, destination: destination ?? null });
}
