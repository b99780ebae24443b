import { CommanderError } from 'commander';
import { messageOf, PlandeckError } from '../../shared/errors';
import { runProgram } from './program';

function exitCodeOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  return error instanceof PlandeckError && error.code === 'refused' ? 1 : 2;
}

// A reader that has had enough, as in `plandeck parse ... | head`, must not interrupt a write to a plan.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return;
    process.exitCode = 2;
    if (stream === process.stdout) console.error(`plandeck: cannot write the output: ${error.message}`);
  });
}

runProgram(process.argv.slice(2)).catch((error: unknown) => {
  // Commander has printed its own message.
  if (!(error instanceof CommanderError)) console.error(`plandeck: ${messageOf(error)}`);
  process.exitCode = exitCodeOf(error);
});
