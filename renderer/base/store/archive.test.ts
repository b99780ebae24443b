import { expect, onTestFinished, test, vi } from 'vitest';
import { call, on } from '../bridge';
import { followArchive, useArchive } from './archive';

vi.mock('../bridge', () => ({ call: vi.fn(), on: vi.fn() }));
vi.mock('./errors', () => ({ reportError: vi.fn() }));

test('a change that overtakes the first listing is not lost under it', async () => {
  const events = new EventTarget();
  vi.mocked(on).mockImplementation((name, listener) => {
    const forward = ({ detail }) => listener(detail);
    events.addEventListener(name, forward);
    return () => events.removeEventListener(name, forward);
  });
  const unread = { path: '2026-03-02.md', date: '2026-03-02', role: 'plan', open: null };
  const read = { ...unread, open: { tasks: 1, decisions: 0, drafts: 0 } };
  vi.mocked(call).mockImplementation(async (name) => {
    if (name !== 'archive.list') return {};
    const detail = { changed: [read], removed: [], indexed: 1, total: 1 };
    events.dispatchEvent(new CustomEvent('archive.changed', { detail }));
    return { plans: [unread], indexed: 0 };
  });

  onTestFinished(followArchive());
  await expect.poll(() => useArchive.getState().loaded, { timeout: 20_000 }).toBe(true);
  expect(useArchive.getState()).toMatchObject({ files: [read], indexed: 1 });
});
