import type { Command } from 'commander';
import { type OutboxRow, outboxOf } from '../../../shared/archive/recent';
import { triage } from '../../../shared/archive/triage';
import { localDay } from '../../../shared/days';
import type { DecisionFacts, DraftFacts } from '../../../shared/plan/types';
import type { Archive } from '../../archive/archive';
import { readArchive } from '../../archive/open';
import { printable } from '../items/printable';
import { printGroups, type TriageOptions, withTriageOptions } from '../triage';

interface ListedRow extends Omit<OutboxRow, 'key' | 'rev'> {
  id: string;
  line: number;
  text: string;
}

function textOf(item: DecisionFacts | DraftFacts): string {
  if (item.type === 'decision') return item.question;
  return [item.to, item.subject ?? item.body.split('\n', 1)[0]].filter(Boolean).join(': ');
}

/** The index knows only that a row is open. Its words come from its plan. */
async function entriesOf(rows: OutboxRow[], archive: Archive): Promise<ListedRow[]> {
  const items = new Map<string, (DecisionFacts | DraftFacts)[]>();
  for (const path of new Set(rows.map((row) => row.path))) {
    const { decisions, drafts } = await archive.parse(path);
    items.set(path, [...decisions, ...drafts]);
  }
  return rows.flatMap(({ type, path, rev, days, idle }) => {
    const left = items.get(path) ?? [];
    const at = left.findIndex((item) => item.rev === rev);
    const [item] = at < 0 ? [] : left.splice(at, 1);
    return item ? { type, id: item.id, text: textOf(item), path, line: item.line, days, idle } : [];
  });
}

const describe = ({ type, id, text, path, line }: ListedRow): string =>
  `  ${type.padEnd(8)}  ${id}  ${printable(`${text} (${path}:${line})`)}`;

export function register(program: Command): void {
  withTriageOptions(program.command('outbox'))
    .description('list the open decisions and unsent drafts of recent plans')
    .action(async (folder: string, { today = localDay(), all, json }: TriageOptions) => {
      const { archive, setAside } = await readArchive(folder, all);
      const plans = archive.summaries().filter(({ role }) => role === 'plan');
      const piles = triage(outboxOf(plans, today, setAside), setAside, today);
      const fresh = await entriesOf(piles.fresh, archive);
      const stale = await entriesOf(piles.stale, archive);
      if (json) {
        const items = [...fresh, ...stale].map((entry, at) => ({ ...entry, stale: at >= fresh.length }));
        return console.log(JSON.stringify({ today, items, setAside: await entriesOf(piles.aside, archive) }));
      }
      const groups = { 'To send or decide': fresh.map(describe), Stale: stale.map(describe) };
      printGroups(groups, piles.aside.length, 'Nothing to send or decide.');
    });
}
