import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { messageOf, PlandeckError } from '../../shared/errors';
import { createQueue } from '../disk/queue';

export type DiagramReply = { svg: string } | { problem: string };

const LONGEST_SOURCE = 20_000;
const MOST_LINES = 400;
const LIMIT_SECONDS = 20;
/** Long enough for a plan's diagrams to share the thread. */
const IDLE_MS = 3000;

const inTurn = createQueue();
let worker: Worker | undefined;
let idling: NodeJS.Timeout | undefined;

function stop(): void {
  void worker?.terminate();
  worker = undefined;
}

async function ask(source: string): Promise<DiagramReply> {
  clearTimeout(idling);
  worker ??= new Worker(new URL(/* @vite-ignore */ './diagram-worker.js', import.meta.url), {
    resourceLimits: { maxOldGenerationSizeMb: 512 },
  });
  worker.postMessage(source);
  const signal = AbortSignal.timeout(LIMIT_SECONDS * 1000);
  try {
    const [reply] = await once(worker, 'message', { signal });
    worker.unref();
    idling = setTimeout(stop, IDLE_MS).unref();
    return reply;
  } catch (error) {
    stop();
    return { problem: signal.aborted ? `it took longer than ${LIMIT_SECONDS} seconds` : messageOf(error) };
  }
}

/** Lays a diagram out on a thread of its own, which can be stopped, and gives it as a `data:` address. */
export async function diagramImage(source: string): Promise<string> {
  const isHuge = source.length > LONGEST_SOURCE || source.split('\n').length > MOST_LINES;
  const reply = isHuge
    ? { problem: `it is past the limit of ${MOST_LINES} lines or ${LONGEST_SOURCE} characters` }
    : await inTurn('diagrams', () => ask(source));
  if ('problem' in reply) throw new PlandeckError('refused', `This diagram is not drawn: ${reply.problem}.`);
  return `data:image/svg+xml;base64,${Buffer.from(reply.svg).toString('base64')}`;
}
