import { localDay } from '../../shared/days';
import { timeOf } from '../journal/time';
import type { JournalEntry } from '../journal/types';
import { tellDeed } from './deeds';
import type { PlanNews } from './news';
import { fitting, quote, QUOTED_DATA } from './quoting';

export interface Told {
  path: string;
  entry: JournalEntry;
  sentence: string;
}

/** When not all fits, these come before ticks, which the plan shows at a glance. */
const ASKS_FOR_ACTION = ['decide', 'undecide', 'note', 'add'];
const LONGEST_PATH = 400;

/** Oldest first. */
export async function tellNews(root: string, news: PlanNews[]): Promise<Told[]> {
  const told: Told[] = [];
  for (const { path, entries } of news) {
    // Reading a plan takes longer than all the rest, and only what 0.1.0 recorded needs it.
    const plan = entries.every(({ file }) => file)
      ? null
      : await import('./reading').then(({ readForAgent }) => readForAgent(root, path)).catch(() => null);
    for (const entry of entries) told.push({ path, entry, sentence: tellDeed(entry, plan) });
  }
  return told.sort((a, b) => Date.parse(timeOf(a.entry)) - Date.parse(timeOf(b.entry)));
}

function lineOf({ path, entry, sentence }: Told): string {
  const time = new Date(timeOf(entry));
  const clock = [time.getHours(), time.getMinutes()].map((part) => String(part).padStart(2, '0')).join(':');
  return `- ${localDay(time)} ${clock}, in ${quote(path, LONGEST_PATH)}: ${sentence}.`;
}

/** For an agent to read. It is never longer than LONGEST_REPORT. */
export function reportOn(root: string, told: Told[]): string {
  const opening = `What the user did in Plandeck to the plans in ${quote(root, LONGEST_PATH)}, oldest first.\n${QUOTED_DATA}`;
  const isUrgent = ({ entry }: Told): number => Number(ASKS_FOR_ACTION.includes(entry.intent.type));
  const ranked = told.toReversed().sort((a, b) => isUrgent(b) - isUrgent(a));
  const kept = fitting(ranked, opening, lineOf);
  const [firstLeftOut] = told.filter((each) => !kept.has(each));
  const rest = firstLeftOut && `\`plandeck since FOLDER ${timeOf(firstLeftOut.entry)} --json\``;
  return [
    opening,
    ...told.filter((each) => kept.has(each)).map(lineOf),
    ...(rest ? [`${told.length - kept.size} more did not fit. ${rest} lists all.`] : []),
  ].join('\n');
}
