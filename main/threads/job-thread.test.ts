import { expect, onTestFinished, test } from 'vitest';
import { JobThread } from './job-thread';

function threadWith(options = {}) {
  const entry = new URL('./testing/jobs.mjs', import.meta.url);
  const thread = new JobThread({ entry, name: 'The index', limitMs: 2_000, ...options });
  onTestFinished(() => thread.stop());
  return thread;
}

test('a silent job is stopped at the limit, and the next job gets a new thread', async () => {
  const thread = threadWith();
  const first = await thread.run('thread');
  await expect(thread.run('waitForEver')).rejects.toThrow(
    'The index took longer than the limit of 2 seconds',
  );
  expect(await thread.run('thread')).not.toBe(first);
});

test('a job that reports progress may outlast the limit', async () => {
  const reports = new Set();
  const thread = threadWith({ onProgress: (progress) => reports.add(progress) });
  expect(await thread.run('reportFor', 2_500)).toBe('finished');
  expect([...reports]).toEqual(['working']);
});

test('an idle thread stays as long as its last jobs ask, and then ends', async () => {
  const [kept, brief] = [threadWith({ lingerMs: () => 600_000 }), threadWith({ lingerMs: () => 0 })];
  const first = await kept.run('thread');
  await brief.run('thread');
  await expect.poll(() => brief.isRunning, { timeout: 20_000 }).toBe(false);
  expect(await kept.run('thread')).toBe(first);
});

test('stopping fails the jobs that wait, with the reason', async () => {
  const thread = threadWith();
  const failed = expect(thread.run('waitForEver')).rejects.toThrow('The folder was closed.');
  await thread.stop('The folder was closed.');
  await failed;
});
