// A worker for tests of its client. It speaks the messages itself, since a worker cannot load TypeScript.
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, threadId } from 'node:worker_threads';

const jobs = {
  thread: () => threadId,
  waitForEver: () => new Promise(() => {}),
  async reportFor(milliseconds) {
    for (const end = Date.now() + milliseconds; Date.now() < end; await sleep(20)) {
      parentPort.postMessage({ type: 'progress', progress: 'working' });
    }
    return 'finished';
  },
};

parentPort.on('message', async ({ id, name, args }) =>
  parentPort.postMessage({ type: 'value', id, value: await jobs[name](...args) }),
);
parentPort.postMessage({ type: 'loaded' });
