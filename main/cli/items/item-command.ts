import { InvalidArgumentError, type Command } from 'commander';
import type { Action } from '../../../shared/patch/types';
import { printable } from './printable';

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?)?$/i;

/** Without an offset, the time is local. */
export function parseTime(value: string): string {
  const day = ISO_TIME.exec(value)?.[1];
  const time = new Date(value === day ? `${day}T00:00` : value);
  // Date takes 30 February for 2 March.
  if (day && !Number.isNaN(time.getTime()) && new Date(day).toISOString().startsWith(day))
    return time.toISOString();
  throw new InvalidArgumentError('Give an ISO time, such as 2026-04-29T11:14:00-04:00.');
}

/** Adds `NAME FILE ID [--at TIME]`. `actionOf` gets the arguments that the caller adds after those. */
export function itemCommand(
  program: Command,
  name: string,
  description: string,
  actionOf: (...rest: string[]) => Action,
): Command {
  const command = program
    .command(name)
    .description(description)
    .argument('<file>', 'the plan')
    .argument('<id>', 'the id that `plandeck parse` gives the item')
    .option('--at <time>', 'when it happened, as an ISO time (default: now)', parseTime);
  return command.action(async (file: string, id: string) => {
    const [{ openFile }, { dataHome }] = await Promise.all([
      import('../../folder/index'),
      import('../../disk/home'),
    ]);
    const { folder, path } = await openFile(file, { home: dataHome() });
    try {
      const { problem } = folder.contract();
      if (problem) console.error(`plandeck: ${problem}`);
      const intent = { ...actionOf(...command.args.slice(2)), id };
      const { label, document } = await folder.act(path, intent, command.opts<{ at?: string }>().at);
      console.log(printable(label));
      if (document.notice) console.error(`plandeck: ${document.notice}`);
    } finally {
      await folder.close();
    }
  });
}
