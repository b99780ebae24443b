import { expect, test, vi } from 'vitest';
import { formatDay } from './formatDay';
import { sayStamp } from './sayStamp';

test.each([
  ['2026-04-29 11:14 UTC', '11:14'],
  ['2026-04-29 11:14 EDT', '11:14 EDT'],
  ['2026-04-29', 'today'],
  ['2026-04-28 23:59 UTC · by hand', 'yesterday · by hand'],
  ['2026-04-23 09:00 GMT+2', formatDay('2026-04-23', 'weekday')],
  ['2026-04-22 09:00', formatDay('2026-04-22', 'short')],
  ['2026-04-30 09:00 UTC', '2026-04-30 09:00 UTC'],
  ['2026-13-45 09:00', '2026-13-45 09:00'],
  ['https://example.com/2026-04-28', 'https://example.com/2026-04-28'],
])('"%s" is said as "%s"', (status, said) => {
  vi.stubEnv('TZ', 'UTC');
  expect(sayStamp(status, '2026-04-29')).toBe(said);
  vi.unstubAllEnvs();
});
