import type { Command } from 'commander';
import { messageOf } from '../../../shared/errors';
import { wellFormed } from '../items/printable';
import { formatReport, reportOf } from '../items/report';

export function register(program: Command): void {
  program
    .command('parse')
    .description('list the decisions, tasks and drafts of plans, with their ids')
    .argument('<files...>', 'the plans')
    .option('--json', 'print one line of JSON a file, in the order given')
    .action(async (files: string[], { json }: { json?: boolean }) => {
      const { readPlanFile } = await import('../items/read-plan');
      for (const [index, file] of files.entries()) {
        try {
          const report = reportOf(file, (await readPlanFile(file)).plan);
          console.log(
            json ? JSON.stringify(report, wellFormed) : `${index > 0 ? '\n' : ''}${formatReport(report)}`,
          );
        } catch (error) {
          console.error(`plandeck: ${messageOf(error)}`);
          // A failed file still prints a line, so that output lines match the files given.
          if (json) console.log(JSON.stringify({ file, error: messageOf(error) }));
          process.exitCode = 2;
        }
      }
    });
}
