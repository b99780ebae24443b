import {
  type Ask,
  DAILY,
  type OpenCounts,
  type PlanSummary,
  type PlaceInFolder,
} from '../../shared/api/archive';
import type { PlanFile } from '../../shared/api/plans';
import { openCounts } from '../../shared/archive/counts';
import { likenessOf } from '../../shared/matching/likeness';
import { dateInText } from '../../shared/plan/dates';
import { isOpenTask, openMaybes } from '../../shared/plan/items';
import type { DraftFacts, PlanFacts, SectionFacts } from '../../shared/plan/types';
import { namesOnlyAPlan } from '../../shared/workspace/meanings';
import type { Opening } from '../../shared/workspace/opening';
import { fileTopicOf } from '../../shared/workspace/topic';
import type { JournalEntry } from '../journal/types';
import { reconcile } from '../open-items/reconcile';
import type { IndexedItem } from '../open-items/types';
import { withJournal } from '../journal/with-journal';

/** What the views across days need of a file. */
export interface Digest {
  date: string | null;
  title: string | null;
  topic: string;
  open: OpenCounts;
  /** Where the open items are written. */
  openLines: number[];
  asks: Ask[];
  maybes: number;
  /** The headings of sections. Headings that are the titles of items are left out. */
  headings: Pick<SectionFacts, 'heading' | 'kind' | 'typedBy' | 'line'>[];
  /** The items as JSON, which `itemsIn` parses. They are most of a digest's size and are seldom needed. */
  items: Buffer;
  /** The latest day to which any task in the file is deferred. */
  lastStart?: string;
  problem: string | null;
}

export interface IndexedPlan extends Digest {
  path: string;
}

const NOTHING_OPEN = { decisions: 0, tasks: 0, drafts: 0 };

const pack = (items: IndexedItem[]): Buffer => Buffer.from(JSON.stringify(items));

export function itemsIn({ items }: Digest): IndexedItem[] {
  return JSON.parse(items.toString());
}

/** `entries` are the plan's journal. */
export function digestOf(read: PlanFacts, text: string, path: string, entries: JournalEntry[] = []): Digest {
  const plan = withJournal(read, entries);
  const items = reconcile(plan, text, entries);
  const lastStart = items
    .flatMap(({ startsOn }) => startsOn ?? [])
    .sort()
    .at(-1);
  return {
    date: plan.date,
    title: plan.title,
    topic: fileTopicOf(path, plan.title),
    open: openCounts(plan),
    openLines: openLinesOf(plan),
    maybes: openMaybes(plan).length,
    asks: [
      ...plan.decisions.map(({ rev, answer }): Ask => ({ rev, open: answer === null ? 'decision' : null })),
      ...plan.drafts.map(askOf),
    ],
    headings: plan.sections
      .filter(({ itemId }) => itemId === null)
      .map(({ heading, kind, typedBy, line }) => ({ heading, kind, typedBy, line })),
    items: pack(items),
    ...(lastStart && { lastStart }),
    problem: null,
  };
}

/** A digest made from the file's opening alone, for a note or a file that cannot be read. */
export function skimmed(file: PlanFile, opening: Opening | null, problem: string | null = null): Digest {
  const title = opening?.title ?? null;
  const date = file.date ?? dateInText(`${opening?.date ?? ''} ${title ?? ''}`);
  return {
    date,
    title,
    topic: fileTopicOf(file.path, title),
    open: NOTHING_OPEN,
    openLines: [],
    maybes: 0,
    asks: [],
    headings: [],
    items: pack([]),
    problem,
  };
}

export function summaryOf(file: PlanFile, { role, series }: PlaceInFolder, digest?: Digest): PlanSummary {
  const { date = file.date, title = null, open = null, asks = [], problem = null } = digest ?? {};
  const topic = !digest || (series === DAILY && namesOnlyAPlan(digest.topic)) ? '' : digest.topic;
  const { path, size, modified, conflictOf } = file;
  const isPlan = role === 'plan';
  return {
    path,
    date,
    size,
    modified,
    conflictOf,
    role,
    series,
    closedLater: 0,
    title,
    topic,
    problem,
    open: isPlan ? open : open && NOTHING_OPEN,
    asks: isPlan ? asks : [],
    maybes: isPlan ? (digest?.maybes ?? 0) : 0,
  };
}

function askOf(draft: DraftFacts): Ask {
  const { rev, state } = draft;
  return {
    rev,
    open: state === 'ready' ? 'draft' : null,
    ...(state === 'sent' && { sent: likenessOf(draft) }),
  };
}

function openLinesOf({ tasks, decisions, drafts }: PlanFacts): number[] {
  const ready = drafts.filter(({ state }) => state === 'ready');
  const heads = [...tasks.filter(isOpenTask), ...decisions.filter(({ answer }) => answer === null), ...ready];
  const bodies = ready.flatMap(({ bodyLines: { first, last } }) =>
    Array.from({ length: last - first + 1 }, (_, at) => first + at),
  );
  return [...heads.map(({ line }) => line), ...bodies];
}
