import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../shared/errors';
import type { Job, JobReply } from './in-worker';
import { sectionText } from './normalize';
import { ParsedText } from './parsed-text';

async function run({ plan, section }: Job): Promise<unknown> {
  if (section) return sectionText(new ParsedText(plan.text, plan), section.id, section.under);
  const { review } = await import('./review');
  return review(plan);
}

const reply = (message: JobReply): void => parentPort?.postMessage(message);

run(workerData as Job).then(
  (value) => reply({ value }),
  (error: unknown) => reply({ error: messageOf(error) }),
);
