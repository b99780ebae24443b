import { outgoing } from '../../../shared/message/outgoing';
import { firstWordsOf } from '../../../shared/plan/items';
import type {
  DecisionFacts,
  DraftFacts,
  Maybe,
  PlanFacts,
  SectionFacts,
  TaskFacts,
  Warning,
} from '../../../shared/plan/types';
import { printable } from './printable';

const SECTION = ['id', 'heading', 'kind', 'level', 'parentId', 'line'] as const;
const ITEM = ['notes', 'status', 'sectionId', 'line'] as const;
const TASK = ['id', 'text', 'done', 'state', 'due', 'tags', 'parentId', ...ITEM] as const;
const DECISION = [
  'id',
  'question',
  'options',
  'recommended',
  'suggested',
  'many',
  'answer',
  ...ITEM,
] as const;
const DRAFT = [
  'id',
  'to',
  'cc',
  'bcc',
  'subject',
  'thread',
  'body',
  'state',
  'hold',
  'doubts',
  ...ITEM,
] as const;
const MAYBE = ['id', 'type', 'line', 'endLine', 'sectionId'] as const;

/** What `parse --json` prints. Scripts depend on these fields: add to them, and change none. */
export interface Report extends Pick<PlanFacts, 'date' | 'title'> {
  file: string;
  sections: Pick<SectionFacts, (typeof SECTION)[number]>[];
  tasks: Pick<TaskFacts, (typeof TASK)[number]>[];
  decisions: (Pick<DecisionFacts, Exclude<(typeof DECISION)[number], 'options'>> & {
    options: { key: string; text: string }[];
  })[];
  drafts: (Pick<DraftFacts, (typeof DRAFT)[number]> & { leftOut: string[] })[];
  maybe: (Pick<Maybe, (typeof MAYBE)[number]> & { text: string })[];
  warnings: Warning[];
}

function pick<Whole, Key extends keyof Whole>(whole: Whole, keys: readonly Key[]): Pick<Whole, Key> {
  return Object.fromEntries(keys.map((key) => [key, whole[key]])) as Pick<Whole, Key>;
}

export function reportOf(file: string, plan: PlanFacts): Report {
  return {
    file,
    date: plan.date,
    title: plan.title,
    sections: plan.sections.map((section) => pick(section, SECTION)),
    tasks: plan.tasks.map((task) => pick(task, TASK)),
    decisions: plan.decisions.map((decision) => ({
      ...pick(decision, DECISION),
      options: decision.options.map(({ key, text }) => ({ key, text })),
    })),
    drafts: plan.drafts.map((draft) => outgoing(pick(draft, DRAFT))),
    maybe: plan.maybe.map((maybe) => ({ ...pick(maybe, MAYBE), text: firstWordsOf(maybe) })),
    warnings: plan.warnings,
  };
}

const BOXES: Partial<Record<TaskFacts['state'], string>> = { open: ' ', done: 'x' };

/** Formats the report for people, with each item beside the id that the other commands take. */
export function formatReport({ file, date, tasks, decisions, drafts, maybe, warnings }: Report): string {
  const width = [...tasks, ...decisions, ...drafts, ...maybe].reduce(
    (widest, { id }) => Math.max(widest, id.length),
    0,
  );
  const row = (id: string, text: string): string => `  ${id.padEnd(width)}  ${printable(text)}`;
  const groups = {
    Decisions: decisions.flatMap(({ id, question, options, recommended, suggested, many, answer }) => [
      row(id, answer === null ? question : `${question} (answered: ${answer})`),
      ...options.map(({ key, text }) =>
        row('', `${key}) ${text}${key === recommended ? ' (recommended)' : ''}`),
      ),
      ...(many && answer === null ? [row('', 'Takes several: give their keys with commas between.')] : []),
      ...(suggested.length > 0 && answer === null ? [row('', `Suggested: ${suggested.join(' / ')}`)] : []),
    ]),
    Tasks: tasks.map(({ id, state, text, due }) =>
      row(id, `[${BOXES[state] ?? state}] ${text}${due ? ` (due ${due})` : ''}`),
    ),
    Drafts: drafts.map(({ id, state, to, subject, body }) =>
      row(id, `[${state}] ${to ?? 'no recipient'}: ${subject ?? body.split('\n', 1)[0]}`),
    ),
    Maybe: maybe.map(({ id, type, text }) => row(id, `[${type}?] ${text}`)),
    Warnings: warnings.map(({ line, message }) => `  line ${line}: ${printable(message)}`),
  };
  const lines = Object.entries(groups).flatMap(([name, rows]) => (rows.length > 0 ? [name, ...rows] : []));
  const heading = printable(date ? `${file} (${date})` : file);
  return [heading, ...(lines.length > 0 ? lines : ['No decisions, tasks or drafts.'])].join('\n');
}
