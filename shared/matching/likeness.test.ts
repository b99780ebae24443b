import { expect, test } from 'vitest';
import { addDays } from '../days';
import { likenessOf, mayRepeat } from './likeness';
import { sketchOf, sketchShare } from './overlap';

const BODY = 'Hi Dana, the refund of 40 euros went out this morning. It should reach you by Friday.';
const SENT = { to: 'Dana Whit <dana@example.com>', heading: 'Refund', subject: null, body: BODY };
const OTHER_NEWS = 'Hi Dana, could we move the workshop to March? Our room is being painted.';
const REWRITTEN = 'Dana, your refund of 40 euros is on its way, and should be with you soon.';

const placed = (days, draft) => ({
  day: addDays('2026-04-29', days),
  likeness: likenessOf({ ...SENT, ...draft }),
});

test.each([
  ['one word differs', -1, { body: BODY.replace('40', '90') }, true],
  [
    'it is reworded, retitled and addressed by address alone',
    1,
    { body: BODY.replace('this morning', 'today'), heading: '', to: 'dana@example.com' },
    true,
  ],
  ['it is addressed by name alone', 0, { to: 'Dana Whit (billing)' }, true],
  ['it is an older wording under the same title', -9, { body: REWRITTEN }, true],
  ['it is the next day’s update under the same title', 1, { body: REWRITTEN }, false],
  ['it is next week’s', 7, {}, false],
  ['it goes to someone else', 0, { to: 'Omar <omar@example.com>' }, false],
  ['it is other news', 0, { body: OTHER_NEWS }, false],
])('a draft where %s (%i days on)', (_, days, draft, isTwin) => {
  expect(mayRepeat(placed(days, draft), placed(0, {}))).toBe(isTwin);
});

test('what an earlier release stored still matches, though it split an address elsewhere', () => {
  const { day, likeness } = placed(0, { to: 'dana@example.com' });
  expect(mayRepeat({ day, likeness }, { day, likeness: { ...likeness, to: ['dana example.com'] } })).toBe(
    true,
  );
});

test('overlap holds for long texts, and for scripts without spaces', () => {
  const words = (from, to) => sketchOf(Array.from({ length: to - from }, (_, i) => `w${from + i}`).join(' '));
  expect(sketchShare(words(0, 400), words(10, 410))).toBeGreaterThan(0.85);
  expect(sketchShare(words(0, 400), words(350, 750))).toBeLessThan(0.2);
  const refund = (amount) => sketchOf(`本日、${amount}円の返金を行いました。金曜日までに届く予定です。`);
  expect(sketchShare(refund(4000), refund(9000))).toBeGreaterThan(0.8);
  expect(sketchShare(refund(4000), sketchOf('会議は三月に変更できますか。'))).toBeLessThan(0.2);
});
