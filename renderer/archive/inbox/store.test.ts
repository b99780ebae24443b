import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { entriesOf } from './entries';
import { choose, isUnread, listedIn, moveOnFrom, noteStep, noteTouch, receiveEntries } from './store';
import { resetInbox, step, toggleSelected, useInbox } from './store';

const rowOf = (id, more = {}) => {
  const row = {
    folder: '/work',
    path: 'today.md',
    type: 'task',
    group: 'today',
    id,
    text: id,
    line: 1,
    ...more,
  };
  return { copies: [{ path: row.path, id }], ...row };
};
const [A, B, C] = ['a', 'b', 'c'].map((id, at) => rowOf(id, { line: at + 1 }));
const LATER = rowOf('later', { group: 'upcoming', line: 9 });

const receive = (...rows) => receiveEntries(entriesOf(rows));
const entry = (id) => useInbox.getState().entries.find((each) => each.id === id);
const chosen = () => useInbox.getState().chosen?.id;
const aWhile = () => vi.advanceTimersByTime(1000);

function startWith(...rows) {
  receive(...rows);
  noteTouch();
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  resetInbox();
  vi.useRealTimers();
});

test('the first row is chosen while folders answer, and no longer once the user has begun', () => {
  receive(B);
  receive(A, B);
  expect([chosen(), isUnread()]).toEqual(['a', true]);
  noteTouch();
  receive(rowOf('urgent', { group: 'blocked', line: 7 }), A, B);
  expect(chosen()).toBe('a');
});

test('moving on goes round to rows that were passed over, and never into those that are not due', () => {
  startWith(A, B, C, LATER);
  step(1);
  const visited = [];
  for (let each; (each = useInbox.getState().chosen); visited.push(each.id)) moveOnFrom([each]);
  expect(visited).toEqual(['b', 'c', 'a']);
});

test('a row whose write was refused can be chosen again', () => {
  startWith(A, B);
  moveOnFrom([entry('a')]);
  step(-1);
  expect(chosen()).toBe('b');
  vi.runAllTimers();
  step(-1);
  expect(chosen()).toBe('a');
});

test.each([
  ['before', [A, B]],
  ['after', [B]],
])('undo returns to its row, %s main has taken it away', (_, meanwhile) => {
  startWith(A, B);
  moveOnFrom([entry('a')]);
  receive(...meanwhile);
  noteStep('undo');
  receive(A, B);
  expect([chosen(), useInbox.getState().leaving.size]).toEqual(['a', 0]);
});

test('a row that comes back with no undo leaves the choice alone', () => {
  startWith(A, B);
  moveOnFrom([entry('a')]);
  receive(B);
  receive(A, B);
  expect(chosen()).toBe('b');
});

test('a row that the agent takes away keeps its place, even just after a step on the row before', () => {
  startWith(A, B, C);
  moveOnFrom([entry('a')]);
  noteStep('do');
  aWhile();
  receive(C);
  expect([chosen(), listedIn(useInbox.getState()).map(({ id }) => id)]).toEqual(['b', ['b', 'c']]);
  step(1);
  expect(listedIn(useInbox.getState()).map(({ id }) => id)).toEqual(['c']);
});

test('a row that leaves through the user’s own step, such as "Same item", is moved on from', () => {
  startWith(A, B);
  noteStep('do');
  receive(B);
  expect([chosen(), isUnread()]).toEqual(['b', true]);
});

test('the choice follows a rewording and a later day’s copy, but not another row of the same file', () => {
  startWith(A, B);
  receive(rowOf('reworded'), B);
  expect([chosen(), isUnread()]).toEqual(['reworded', true]);
  receive(rowOf('copy', { path: 'next.md', copies: [{ path: 'today.md', id: 'reworded' }] }), B);
  expect(chosen()).toBe('copy');
  choose(entry('b'));
  receive(rowOf('copy', { path: 'next.md' }), C);
  expect(useInbox.getState()).toMatchObject({ chosen: { id: 'b' }, goneFrom: 1 });
});

test('the same id in two folders is two rows', () => {
  startWith(A, { ...A, folder: '/other' });
  moveOnFrom([useInbox.getState().chosen]);
  expect(useInbox.getState().chosen.path).toBe('/other//today.md');
});

test('a range leaves out the rows of a folded group', () => {
  startWith(A, B, rowOf('old', { group: 'stale' }), LATER);
  toggleSelected(entry('b'));
  toggleSelected(entry('later'), true);
  expect([...useInbox.getState().selected]).toEqual([entry('b').name, entry('later').name]);
});
