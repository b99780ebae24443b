import type { Command } from 'commander';
import type { OutboxRow } from '../../../shared/api/items';
import { localDay } from '../../../shared/days';
import { pilesOf } from '../../../shared/set-aside';
import { readOpenItems } from '../../archive/open';
import { outboxOf } from '../../open-items/queries';
import { printable } from '../items/printable';
import { printGroups, type RowOptions, withRowOptions } from '../row-lists';

function fieldsOf({
  type,
  id,
  text,
  path,
  line,
  days,
  idle,
  age,
  copies,
  lookAlike,
  follows,
}: OutboxRow): object {
  return { type, id, text, path, line, days, idle, age, copies, lookAlike, follows };
}

const describe = ({ type, id, text, path, line }: OutboxRow): string =>
  `  ${type.padEnd(8)}  ${id}  ${printable(`${text} (${path}:${line})`)}`;

export function register(program: Command): void {
  withRowOptions(program.command('outbox'))
    .description('list the open decisions and unsent drafts of recent plans')
    .action(async (folder: string, { today = localDay(), all, json }: RowOptions) => {
      const model = await readOpenItems(folder, { everyFile: all, today });
      const { fresh, stale, aside } = pilesOf(outboxOf(model.rows(today)), model.untils, today);
      if (json) {
        const items = [...fresh, ...stale].map((row, at) => ({
          ...fieldsOf(row),
          stale: at >= fresh.length,
        }));
        return console.log(JSON.stringify({ today, items, setAside: aside.map(fieldsOf) }));
      }
      const groups = { 'To send or decide': fresh.map(describe), Stale: stale.map(describe) };
      printGroups(groups, aside.length, 'Nothing to send or decide.');
    });
}
