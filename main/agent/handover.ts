import type { Handover, Outcome, Row } from '../../shared/api/items';
import { LENGTHS, quote, QUOTED_DATA } from './quoting';

/** Short enough that the handover and the news after it fit in one hook's reply. */
const LONGEST_HANDOVER = 3500;
const LAST_LINE = 120;

const NOUNS: Record<Row['type'], string> = {
  decision: 'question',
  task: 'task',
  draft: 'draft',
  waiting: 'wait',
};

const nameOf = ({ type, text }: Row): string => `the ${NOUNS[type]} ${quote(text, LENGTHS.name / 2 + 20)}`;
const withOutcome = (rows: Row[], ...outcomes: Outcome[]): Row[] =>
  rows.filter(({ settled }) => settled && outcomes.includes(settled.outcome));

interface Part {
  title: string;
  rows(handover: Handover): Row[];
  detail(row: Row): string;
}

const settledOn = ({ settled, path }: Row): string =>
  `${settled ? `${settled.day}, ` : ''}in ${quote(settled?.path ?? path)}`;

/** In the order in which they are told. */
const PARTS: Part[] = [
  {
    title: 'Answered. Do not ask again:',
    rows: ({ settled }) => withOutcome(settled, 'answered'),
    detail: (row) => `with ${quote(row.settled?.answer ?? '', LENGTHS.name * 2)} (${settledOn(row)})`,
  },
  {
    title: 'Sent. Do not draft again:',
    rows: ({ settled }) => withOutcome(settled, 'sent'),
    detail: (row) => `(${settledOn(row)})`,
  },
  {
    title: 'Dropped. Do not bring back:',
    rows: ({ settled, dismissed }) => [...withOutcome(settled, 'skipped', 'cancelled'), ...dismissed],
    detail: (row) => `(${settledOn(row)})`,
  },
  {
    title: 'Put off:',
    rows: ({ putOff }) => putOff,
    detail: ({ until, startsOn, path }) =>
      `until ${[until, startsOn].filter(Boolean).sort().at(-1)} (in ${quote(path)})`,
  },
  {
    title: 'Still open. The user has these before them:',
    rows: ({ open }) => open,
    detail: ({ firstSeen, path }) => `(since ${firstSeen}, in ${quote(path)})`,
  },
  {
    title: 'Done:',
    rows: ({ settled }) => withOutcome(settled, 'done'),
    detail: (row) => `(${settledOn(row)})`,
  },
];

/**
 * Words the handover for a new conversation. The parts share the space, so a long one cannot crowd out
 * another.
 */
export function tellHandover(handover: Handover): string | null {
  const opening = `Plandeck's handover from earlier days.\n${QUOTED_DATA}`;
  const parts = PARTS.map(({ title, rows, detail }) => {
    return {
      title,
      waiting: rows(handover).map((row) => `- ${nameOf(row)} ${detail(row)}`),
      kept: [] as string[],
    };
  }).filter(({ waiting }) => waiting.length > 0);
  if (parts.length === 0) return null;

  let room = LONGEST_HANDOVER - LAST_LINE - [opening, ...parts.map(({ title }) => title)].join('\n').length;
  const fits = ({ waiting: [line] }: (typeof parts)[number]): boolean =>
    line !== undefined && line.length < room;
  while (parts.some(fits)) {
    for (const part of parts) {
      if (!fits(part)) continue;
      part.kept.push(...part.waiting.splice(0, 1));
      room -= (part.kept.at(-1)?.length ?? 0) + 1;
    }
  }
  const leftOut = parts.flatMap(({ waiting }) => waiting).length;
  return [
    opening,
    ...parts.flatMap(({ title, kept }) => (kept.length > 0 ? [title, ...kept] : [])),
    ...(leftOut > 0
      ? [`${leftOut} more did not fit. \`plandeck inbox FOLDER --json\` lists all that is open.`]
      : []),
  ].join('\n');
}
