import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { messageOf } from '../../../shared/errors';
import { onFlaw } from '../../store/flaws';
import type { Flaw } from '../../store/types';
import { parseEvent, type HookContext } from './events';

/** For input that never ends, and for a disk that does not answer. */
const DEADLINE_MS = 8000;

/** Each part loads only when it is needed: mostly there is nothing to say, and the agent waits for that too. */
async function news(context: HookContext): Promise<string | null> {
  if (context.moment === 'prompt') return (await import('./before-prompt')).beforePrompt(context);
  const paths = (await import('./written-files')).writtenFiles(context);
  return paths.length > 0 ? (await import('./after-write')).afterWrite(context, paths) : null;
}

async function respond(context: HookContext): Promise<string> {
  const flaws: Flaw[] = [];
  onFlaw((flaw) => flaws.push(flaw));
  const report = await news(context);
  const warning = flaws.length > 0 ? await (await import('./flaws')).tellFlaws(context, flaws) : null;
  return [report, warning].filter(Boolean).join('\n\n');
}

/** Answers the event on stdin. It never throws: an exit code of 2 would block the user's prompt. */
export async function runHook(folder: string, home: string): Promise<void> {
  setTimeout(() => process.exit(0), DEADLINE_MS).unref();
  try {
    let json = '';
    await once(
      process.stdin.setEncoding('utf8').on('data', (chunk: string) => (json += chunk)),
      'end',
    );
    const event = parseEvent(json);
    const text = event && (await respond({ ...event, root: realpathSync.native(folder), home }));
    // Winding down in the usual way would keep the agent waiting for several milliseconds more.
    if (text) process.stdout.write(`${JSON.stringify(event.reply(text))}\n`, () => process.exit(0));
  } catch (error) {
    // With exit code 0, this reaches only the agent's debug log.
    console.error(`plandeck hook: ${messageOf(error)}`);
  }
}
