import { messageOf, PlandeckError } from '../../shared/errors';
import { createQueue } from '../disk/queue';
import { JobThread } from '../threads/job-thread';

export interface DiagramJobs {
  draw(source: string): Promise<string>;
}

const inTurn = createQueue();
const thread = new JobThread<DiagramJobs>({
  entry: new URL(/* @vite-ignore */ './diagram-worker.js', import.meta.url),
  name: 'its layout',
  limitMs: 20_000,
  // Long enough for a plan's diagrams to share the thread.
  lingerMs: () => 3_000,
  resourceLimits: { maxOldGenerationSizeMb: 256 },
});

/** Lays a diagram out on a thread of its own, which can be stopped, and gives it as a `data:` address. */
export async function diagramImage(source: string): Promise<string> {
  try {
    const svg = await inTurn('diagrams', () => thread.run('draw', source));
    return `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
  } catch (error) {
    throw new PlandeckError('refused', `This diagram is not drawn: ${messageOf(error)}.`);
  }
}
