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

const LONGEST_PATH = 400;
const ASKS_FOR_ACTION = ['decide', 'undecide', 'note', 'add'];

/** Whether an action needs the agent to respond. These rank above ticks, which the plan already shows. */
export const asksForAction = ({ entry }: Told): boolean => ASKS_FOR_ACTION.includes(entry.intent.type);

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

/** For an agent to read. The text is never longer than LONGEST_REPORT, so some of `told` may be `leftOut`. */
export function reportOn(root: string, told: Told[]): { text: string; leftOut: Told[] } {
  const opening = `What the user did in Plandeck to the plans in ${quote(root, LONGEST_PATH)}, oldest first.\n${QUOTED_DATA}`;
  const ranked = told.toReversed().sort((a, b) => Number(asksForAction(b)) - Number(asksForAction(a)));
  const kept = fitting(ranked, opening, lineOf);
  const leftOut = told.filter((each) => !kept.has(each));
  const rest = leftOut[0] && `\`plandeck since FOLDER ${timeOf(leftOut[0].entry)} --json\``;
  const lines = [
    opening,
    ...told.filter((each) => kept.has(each)).map(lineOf),
    ...(rest ? [`${leftOut.length} more did not fit. ${rest} lists all.`] : []),
  ];
  return { text: lines.join('\n'), leftOut };
}
