import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ProseGuard } from './prose';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A user who has written in a field at one key every `gap` ms, in a window where every key is a shortcut. */
function afterWriting(lastKey, gap = 120) {
  const seen = { ran: '', dropped: '' };
  const guard = new ProseGuard((words) => (seen.dropped = words));
  for (const key of [...'Hire a small one', lastKey]) {
    vi.advanceTimersByTime(gap);
    guard.noteWriting(key);
  }
  function press(key, wait = gap) {
    vi.advanceTimersByTime(wait);
    const run = () => void (seen.ran += key);
    if (guard.judge({ key, isShortcut: true, run }) === 'pass') run();
  }
  return { seen, guard, press };
}

const WORDS =
  `a I about ask add axe baby call cc css check do eBay empty fix go if just keep later llama mRNA no ok on really
  see until uur Use www xylophone Xavier 2 10 100 (so) -- ... é да`.split(/\s+/);
const word = fc.record({ text: fc.constantFrom(...WORDS), breath: fc.constantFrom(0, 0, 900, 2500, 12_000) });

test('no sentence runs a command, whether it comes at once or after a breath', () => {
  const gaps = fc.array(fc.integer({ min: 20, max: 550 }), { minLength: 1 });
  const sentence = fc.array(word, { minLength: 1, maxLength: 6 });
  fc.assert(
    fc.property(fc.constantFrom('Enter', ' ', 'e'), sentence, gaps, (lastKey, words, gaps) => {
      const { seen, press } = afterWriting(lastKey);
      let count = 0;
      for (const { text, breath } of words)
        for (const [at, key] of [...`${text} `].entries())
          press(key, gaps[count++ % gaps.length] + (at === 0 ? breath : 0));
      press('Enter', 2000);
      vi.runAllTimers();
      expect(seen.ran).toMatch(/^[jk]*$/);
      expect(seen.dropped).toBe(words.map(({ text }) => text).join(' '));
    }),
    { seed: 22, numRuns: 500 },
  );
});

test('a slow typist is given longer', () => {
  const { seen, press } = afterWriting('Enter', 800);
  for (const key of 'ask Mira') press(key, 1000);
  vi.runAllTimers();
  expect(seen).toEqual({ ran: '', dropped: 'ask Mira' });
});

test.each(['x', 'a', ' ', '2', 'u', 'uu', 'cs', 'ab', 'bx', 'jjx'])(
  '%j alone runs, and later keys do not wait',
  (keys) => {
    const { seen, press } = afterWriting('Enter');
    for (const key of keys) press(key);
    vi.advanceTimersByTime(600);
    expect(seen.ran).toBe(keys);
    for (const key of 'abc') press(key, 0);
    expect(seen.ran).toBe(`${keys}abc`);
  },
);

test.each(['j', 'kk', 'xx', 'xjx', 'abaxx', 'uuu', 'rO'])('%j starts no word, and runs at once', (keys) => {
  const { seen, press } = afterWriting('Enter');
  for (const key of keys) press(key);
  expect(seen.ran).toBe(keys);
});

test('a click runs a held key, and Escape takes it back', () => {
  for (const [move, ran] of [
    ['release', 'xa'],
    ['cancel', 'a'],
  ]) {
    const { seen, guard, press } = afterWriting('Enter');
    press('x');
    guard[move]();
    press('a');
    expect(seen.ran).toBe(ran);
  }
});

test('after prose, a letter that stands alone is a command again', () => {
  const { seen, press } = afterWriting('Enter');
  for (const key of 'call') press(key);
  press('u', 1500);
  vi.runAllTimers();
  expect(seen.ran).toBe('u');
});
