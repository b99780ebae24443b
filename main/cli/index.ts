import { parseArgs } from 'node:util';
import { messageOf, PlandeckError } from '../../shared/errors';
import { dataHome } from '../disk/home';

// A closed pipe, as in `plandeck parse ... | head`, must not interrupt a write to a plan.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    process.exitCode = 2;
    if (stream === process.stdout) console.error(`plandeck: cannot write the output: ${error.message}`);
  });
}

/**
 * Runs a hook without loading Commander, since the agent is waiting. Unknown options from a later version are
 * ignored.
 */
async function answerHook(args: string[]): Promise<void> {
  const options = {
    folder: { type: 'string' },
    data: { type: 'string' },
    agent: { type: 'string' },
    wake: { type: 'boolean' },
    review: { type: 'boolean' },
  } as const;
  const {
    folder = '.',
    data = dataHome(),
    agent,
    wake,
    review,
  } = parseArgs({ args, options, strict: false }).values;
  const { runHook } = await import('../agent/hooks/run');
  await runHook({
    folder: String(folder),
    home: String(data),
    agent,
    wakes: wake === true,
    reviews: review === true,
  });
}

async function run([first, ...rest]: string[]): Promise<void> {
  if (first === 'hook' && !rest.some((arg) => ['-h', '--help'].includes(arg))) return answerHook(rest);
  await (await import('./program')).runProgram(process.argv.slice(2));
}

run(process.argv.slice(2)).catch((error: unknown) => {
  console.error(`plandeck: ${messageOf(error)}`);
  process.exitCode = error instanceof PlandeckError && error.code === 'refused' ? 1 : 2;
});
