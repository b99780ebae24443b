import { create } from 'zustand';
import {
  type Entry,
  type Group,
  GROUP_LOOKS,
  GROUP_ORDER,
  entryAfterChange,
  isDue,
  nextAfter,
} from './entries';

/** A row that changes this soon after the user's action, or their undo, has changed because of it. */
const CAUSE_MS = 5_000;
/**
 * For this long after a row enters the pane by itself, the user cannot have read it, so keys and clicks are
 * ignored.
 */
const UNREAD_MS = 300;

interface InboxState {
  /** Null until main has answered. */
  entries: Entry[] | null;
  /** What the pane shows. Only the user changes which item that is. */
  chosen: Entry | null;
  /** Where `chosen` stood, when something other than the user has taken it out of the Inbox. */
  goneFrom: number | null;
  /** By name, the entries that the user has dealt with and that main has yet to take away. */
  leaving: ReadonlySet<string>;
  selected: ReadonlySet<string>;
  folded: ReadonlySet<Group>;
  /** Rises each time that the pane should take the focus. */
  focusCount: number;
  /** `chosen` arrived in a clear Inbox. It is shown, but takes no key until the user goes to it. */
  isOffered: boolean;
}

const atFirst = (): InboxState => ({
  entries: null,
  chosen: null,
  goneFrom: null,
  leaving: new Set(),
  selected: new Set(),
  folded: new Set(GROUP_ORDER.filter((group) => GROUP_LOOKS[group].startsFolded)),
  focusCount: 0,
  isOffered: false,
});

export const useInbox = create<InboxState>(atFirst);

const times = { slidIn: -Infinity, acted: -Infinity, undone: -Infinity };
/** The entries that the user has dealt with, as they were. Undo returns to them. */
let cleared: Entry[] = [];
let isUntouched = true;
let lastSelected: string | null = null;

const without = <Value>(set: ReadonlySet<Value>, value: Value): Set<Value> =>
  new Set([...set].filter((each) => each !== value));

export function resetInbox(): void {
  useInbox.setState(atFirst());
  Object.assign(times, { slidIn: -Infinity, acted: -Infinity, undone: -Infinity });
  [cleared, isUntouched, lastSelected] = [[], true, null];
}

/** All the rows in the order of the list. A chosen one that has gone keeps its place until the user moves on. */
export function listedIn({ entries, chosen, goneFrom }: InboxState): Entry[] {
  if (!entries || !chosen || goneFrom === null) return entries ?? [];
  return entries
    .toSpliced(goneFrom, 0, chosen)
    .sort((a, b) => GROUP_ORDER.indexOf(a.group) - GROUP_ORDER.indexOf(b.group));
}

export function choose(entry: Entry | null): void {
  isUntouched = false;
  Object.assign(times, { slidIn: -Infinity, acted: -Infinity });
  useInbox.setState(({ chosen, goneFrom, folded, focusCount }) => ({
    chosen: entry,
    goneFrom: entry === chosen ? goneFrom : null,
    folded: entry && folded.has(entry.group) ? without(folded, entry.group) : folded,
    focusCount: focusCount + 1,
    isOffered: false,
  }));
}

function slideTo(entry: Entry | undefined): void {
  choose(entry ?? null);
  times.slidIn = performance.now();
}

/** A key or a click that comes now was meant for the row that has just left the pane. */
export const isUnread = (): boolean => performance.now() - times.slidIn < UNREAD_MS;

/**
 * Stops rows from taking the focus by themselves. It is called at the first key or click, or once every
 * folder is read.
 */
export function noteTouch(): void {
  isUntouched = false;
}

export function step(by: 1 | -1): void {
  const state = useInbox.getState();
  const { chosen, folded, leaving, isOffered } = state;
  if (isOffered) return choose(chosen);
  const shown = listedIn(state).filter(
    ({ name, group }) => name === chosen?.name || (!folded.has(group) && !leaving.has(name)),
  );
  choose(shown[chosen ? shown.findIndex(({ name }) => name === chosen.name) + by : 0] ?? chosen);
}

/**
 * Moves on from rows that the user has dealt with. They fade until main removes them, or until it is clear
 * that it will not.
 */
export function moveOnFrom(done: Entry[]): void {
  const state = useInbox.getState();
  const names = done.map(({ name }) => name);
  const leaving = new Set([...state.leaving, ...names]);
  cleared = [...cleared, ...done];
  useInbox.setState({ leaving, selected: new Set([...state.selected].filter((name) => !leaving.has(name))) });
  setTimeout(() => useInbox.setState((now) => ({ leaving: names.reduce(without, now.leaving) })), CAUSE_MS);
  if (state.chosen && names.includes(state.chosen.name))
    slideTo(nextAfter(state.chosen, listedIn(state), ({ name }) => !leaving.has(name)));
}

/** The user has done something that can be undone, or has undone or redone it. */
export function noteStep(kind: 'do' | 'undo' | 'redo'): void {
  // A step that begins just as a row slides in was taken on the row before it.
  if (kind !== 'undo' && !isUnread()) times.acted = performance.now();
  if (kind !== 'undo') return;
  times.undone = performance.now();
  const { entries, leaving } = useInbox.getState();
  // An undo can come before main has taken the row away.
  const last = cleared.at(-1);
  const back = last && leaving.has(last.name) && entries?.find(({ name }) => name === last.name);
  if (!back) return;
  useInbox.setState({ leaving: without(leaving, back.name) });
  slideTo(back);
}

/** The row that an undo has just brought back. */
function returnedIn(before: Entry[], after: Entry[]): Entry | undefined {
  if (performance.now() - times.undone > CAUSE_MS) return undefined;
  const isAsItWas = (entry: Entry) => (other: Entry) =>
    other.name === entry.name && other.group === entry.group;
  return after.find((entry) => cleared.some(isAsItWas(entry)) && !before.some(isAsItWas(entry)));
}

/** Takes in main's rows. `isWriting` keeps the copy in the pane that the user is typing in. */
export function receiveEntries(entries: Entry[], isWriting = false): void {
  const state = useInbox.getState();
  const { chosen } = state;
  const before = state.entries ?? [];
  const groups = new Map(before.map(({ name, group }) => [name, group]));
  const unmoved = new Set(
    entries.filter(({ name, group }) => groups.get(name) === group).map(({ name }) => name),
  );
  const leaving = new Set([...state.leaving].filter((name) => unmoved.has(name)));
  useInbox.setState({ entries, leaving });

  const returned = returnedIn(before, entries);
  if (returned) {
    times.undone = -Infinity;
    return slideTo(returned);
  }
  // Folders answer one by one at the start, and a later one may have the most pressing row.
  if (!chosen || isUntouched) {
    const first = entries.find((entry) => isDue(entry) && !leaving.has(entry.name)) ?? null;
    if (chosen && first?.name !== chosen.name) times.slidIn = performance.now();
    return useInbox.setState({ chosen: first, isOffered: first !== null && !isUntouched });
  }

  const heir = entryAfterChange(chosen, before, entries);
  const isPutAway = !heir || (heir.group !== chosen.group && !isDue(heir));
  if (isPutAway && state.goneFrom === null && performance.now() - times.acted < CAUSE_MS) {
    cleared = [...cleared, chosen];
    const next = nextAfter(chosen, before, ({ name }) => unmoved.has(name) && !leaving.has(name));
    return slideTo(entries.find(({ name }) => name === next?.name));
  }
  if (!heir) {
    const at = before.findIndex(({ name }) => name === chosen.name);
    const above = before.slice(0, state.goneFrom ?? Math.max(at, 0));
    return useInbox.setState({ goneFrom: above.filter(({ name }) => unmoved.has(name)).length });
  }
  if (heir.name !== chosen.name && !isWriting) times.slidIn = performance.now();
  const copy = isWriting &&
    heir.path !== chosen.path && { path: chosen.path, id: chosen.id, line: chosen.line };
  useInbox.setState({ chosen: { ...heir, ...copy }, goneFrom: null });
}

export function toggleFold(group: Group): void {
  useInbox.setState(({ folded }) => ({
    folded: folded.has(group) ? without(folded, group) : new Set([...folded, group]),
  }));
}

export function select(entries: Entry[]): void {
  useInbox.setState(({ selected }) => ({
    selected: new Set([...selected, ...entries.map(({ name }) => name)]),
  }));
}

/** With `asRange`, it selects every row that shows between this one and the last that was toggled. */
export function toggleSelected(entry: Entry, asRange = false): void {
  const state = useInbox.getState();
  const shown = listedIn(state).filter(({ group }) => !state.folded.has(group));
  const ends = [lastSelected, entry.name].map((end) => shown.findIndex(({ name }) => name === end));
  lastSelected = entry.name;
  if (asRange && !ends.includes(-1)) select(shown.slice(Math.min(...ends), Math.max(...ends) + 1));
  else if (state.selected.has(entry.name))
    useInbox.setState({ selected: without(state.selected, entry.name) });
  else select([entry]);
}

export function clearSelection(): void {
  useInbox.setState({ selected: new Set() });
}
