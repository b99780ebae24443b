import { localDay } from '../../shared/days';
import { loadContract } from '../contract/load';
import { timeOf } from '../journal/time';
import type { Entry } from '../journal/types';
import { tellDeed } from './deeds';
import type { PlanNews } from './news';
import { overwrittenIn } from './overwritten';
import { fitting, LONGEST_REPORT, quote, QUOTED_DATA } from './quoting';
import { readForAgent } from './reading';

export interface Told {
  path: string;
  entry: Entry;
  sentence: string;
  line: number | null;
  /** The plan has since been rewritten without it. */
  isDropped: boolean;
}

/** When not all fits, these come before ticks, which the plan shows at a glance. */
const ASKS_FOR_ACTION = ['decide', 'undecide', 'note', 'add'];
const LONGEST_PATH = 400;
/** For the first two lines and the last. */
const FRAME = 500 + LONGEST_PATH;

/** Oldest first. */
export async function tellNews(root: string, news: PlanNews[]): Promise<Told[]> {
  const { contract } = await loadContract(root);
  const told: Told[] = [];
  for (const { path, entries, journal } of news) {
    const plan = await readForAgent(root, path, contract).catch(() => null);
    const dropped = new Set(plan ? overwrittenIn(plan, journal).map(({ entry }) => entry) : []);
    for (const entry of entries)
      told.push({ path, entry, ...tellDeed(entry, plan), isDropped: dropped.has(entry) });
  }
  return told.sort((a, b) => Date.parse(timeOf(a.entry)) - Date.parse(timeOf(b.entry)));
}

function lineOf({ path, entry, sentence, line, isDropped }: Told): string {
  const time = new Date(timeOf(entry));
  const place = `${quote(path, LONGEST_PATH)}${line === null ? '' : ` line ${line}`}`;
  const warning = isDropped ? ' The file has since changed, and no longer shows this.' : '';
  return `- ${localDay(time)} ${time.toTimeString().slice(0, 5)}, ${place}: ${sentence}.${warning}`;
}

/** For an agent to read. It is never longer than LONGEST_REPORT. */
export function reportOn(root: string, told: Told[]): string {
  const isUrgent = ({ entry }: Told): number => Number(ASKS_FOR_ACTION.includes(entry.intent.type));
  const ranked = told.toReversed().sort((a, b) => isUrgent(b) - isUrgent(a));
  const kept = fitting(ranked, LONGEST_REPORT - FRAME, (each) => lineOf(each).length + 1);
  const [firstLeftOut] = told.filter((each) => !kept.has(each));
  const rest = firstLeftOut && `\`plandeck since FOLDER ${timeOf(firstLeftOut.entry)} --json\``;
  return [
    `What the user did in Plandeck to the plans in ${quote(root, LONGEST_PATH)}, oldest first.`,
    QUOTED_DATA,
    ...told.filter((each) => kept.has(each)).map(lineOf),
    ...(rest ? [`${told.length - kept.size} more did not fit. ${rest} lists all.`] : []),
  ].join('\n');
}
