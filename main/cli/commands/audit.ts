import { type Command, InvalidArgumentError } from 'commander';
import type { Audit } from '../../../shared/api/archive';
import { plural } from '../../../shared/plural';
import { auditOf } from '../../archive/audit';
import { readArchive } from '../../archive/open';
import { printable } from '../items/printable';

const UNKNOWN_SHOWN = 20;
const PERIODS_SHOWN = 14;
const BAR_WIDTH = 20;

interface AuditOptions {
  maxOther?: number;
  all?: boolean;
  json?: boolean;
}

function parsePercent(value: string): number {
  const percent = /^\d+(\.\d+)?%?$/.test(value) ? parseFloat(value) : Infinity;
  if (percent > 100) throw new InvalidArgumentError('Give a number from 0 to 100.');
  return percent;
}

function share(part: number, whole: number): string {
  const bar = '█'.repeat(Math.round((part / whole) * BAR_WIDTH)).padEnd(BAR_WIDTH, '·');
  return `${bar} ${String(Math.round((part / whole) * 100)).padStart(3)}%  ${part} of ${whole}`;
}

const block = (title: string, rows: string[]): string[] =>
  rows.length > 0 ? ['', title, ...rows.map((row) => `  ${row}`)] : [];

function describe(audit: Audit): string[] {
  const { plans, headings, typedPercent, otherPercent, byKind, period, overTime, unknown } = audit;
  const counts = `${plural(plans, 'plan')}, ${plural(headings, 'heading')}`;
  if (headings === 0) return [`${counts}: nothing to audit.`];

  const kinds = Object.entries(byKind).map(([kind, count]) => `${kind.padEnd(11)} ${share(count, headings)}`);
  const periods = overTime.map((of) => `${of.start}  ${share(of.typed, of.headings)}`);
  const strangers = unknown.slice(0, UNKNOWN_SHOWN).flatMap(({ heading, count, advice, seenIn }) => {
    const places = seenIn.slice(0, 3).map(({ path, line }) => `${printable(path)}:${line}`);
    return [`${String(count).padStart(4)}  ${printable(heading)} (${advice})`, `      ${places.join(', ')}`];
  });
  if (unknown.length > UNKNOWN_SHOWN) strangers.push(`and ${unknown.length - UNKNOWN_SHOWN} more, in --json`);
  return [
    `${counts}: ${typedPercent}% typed, ${otherPercent}% other`,
    ...block('By kind', kinds),
    ...block(`Share typed, by ${period}`, periods.slice(-PERIODS_SHOWN)),
    ...block('Unknown headings', strangers),
  ];
}

export function register(program: Command): void {
  program
    .command('audit')
    .description("show how a folder's headings classify")
    .argument('<folder>', 'a folder of plans')
    .option('--max-other <percent>', 'exit 1 when more than this share falls to other', parsePercent)
    .option('--all', 'take every file for a plan, notes too')
    .option('--json', 'print the audit as JSON')
    .action(async (folder: string, { maxOther = 100, all, json }: AuditOptions) => {
      const audit = auditOf((await readArchive(folder, { everyFile: all })).archive.plans());
      if (json) console.log(JSON.stringify(audit));
      else console.log(describe(audit).join('\n'));

      // The counts are compared, since one heading in thousands rounds to 0%.
      if (audit.other * 100 <= maxOther * audit.headings) return;
      const found = `${audit.other} of ${plural(audit.headings, 'heading')} (${audit.otherPercent}%)`;
      console.error(`plandeck: ${folder}: ${found} fell to other, and the limit is ${maxOther}%.`);
      process.exitCode = 1;
    });
}
