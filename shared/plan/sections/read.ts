import { takeDecisions } from '../decisions/index';
import { takeDrafts } from '../drafts/index';
import { isBlank } from '../lines';
import { renderLines } from '../markdown/render';
import type { Claim } from '../markdown/view';
import type { Entry, Found, Reading } from '../reading';
import type { Rich } from '../rich';
import { isHeadingTask, takeHeadingTask } from '../tasks/heading-task';
import { renderWithTasks, takeTasks } from '../tasks/index';
import { isBoldLeadTask } from '../tasks/orders';
import type { Section } from '../types';
import { settleKind } from './content-kind';
import { saysNone } from './none';
import { mixesOrders, type Region } from './region';
import { isMostlyTimes, markTimes } from './schedule';
import { markWaits } from './waiting';

/** What a recogniser took from a region. `owner` is the item whose title is the region's heading. */
export interface Taken {
  claims: Claim[];
  owner: Found | null;
}

export interface RegionContent<T extends Entry = Found> extends Pick<Section, 'kind' | 'typedBy'> {
  content: Rich[];
  found: T[];
  owner: T | null;
}

function render(
  reading: Reading,
  region: Region,
  { claims, owner }: Taken,
  isTask: boolean,
): Pick<RegionContent, 'content' | 'owner'> {
  const lines = reading.lines.slice(region.from, region.to);
  const notes = lines.filter(
    (line) =>
      reading.isNote(line) &&
      !line.marker &&
      !claims.some(({ from, to }) => line.index >= from && line.index < to),
  );
  const task = isTask && !owner ? takeHeadingTask(reading, region, notes) : null;
  if (task) {
    task.item.details = renderWithTasks(
      { reading, region, unboxed: false, parent: task },
      lines.filter((line) => !notes.includes(line)),
      claims,
    );
    return { content: [task.slot], owner: task };
  }
  // An item that is all heading has no line of its own to stand on.
  const unplaced = claims.filter(({ from, to }) => from === to);
  const listsTasks = region.kind === 'tasks' && !owner;
  const listed = listsTasks
    ? lines.map((line) => (isBoldLeadTask(line, reading.terms) ? { ...line, standsAsItem: true } : line))
    : lines;
  const content = renderLines(
    reading,
    listed,
    claims.filter(({ from, to }) => from < to),
  );
  // "Today" and "Tomorrow" head timetables as often as tasks.
  const isTimetable = region.match?.tier === 'alone' && listsTasks && isMostlyTimes(content);
  const ordersOnly = mixesOrders(region);
  takeTasks({ reading, region, unboxed: (listsTasks && !isTimetable) || ordersOnly, ordersOnly }, content);
  return { content: [...unplaced.flatMap((claim) => claim.nodes), ...content], owner };
}

export function readRegion(reading: Reading, region: Region, date: string | null): RegionContent {
  reading.found.length = 0;
  const isTask = isHeadingTask(reading, region);
  const drafts = takeDrafts(reading, region, !isTask);
  const decisions = takeDecisions(reading, region, drafts.claims, !isTask && !drafts.owner);
  const claims = [...drafts.claims, ...decisions.claims];
  const { content, owner } = render(
    reading,
    region,
    { claims, owner: drafts.owner ?? decisions.owner },
    isTask,
  );

  const first = reading.lines
    .slice(region.from, region.to)
    .find((line) => !isBlank(line) && line.role !== 'rule');
  const isEmpty = !first || saysNone(first.content, reading.terms);
  const found = [...reading.found];
  const typed = settleKind(region, content, found, owner, isEmpty);
  if (typed.kind === 'waiting' && date) markWaits(content, date);
  return {
    ...typed,
    found,
    owner,
    content: typed.kind === 'calendar' && !region.isIntro ? markTimes(content) : content,
  };
}
