import type { TaskDigest } from './task-digest';
import { termsOf } from './words';

/** A task's words, split into the title that an agent keeps from day to day and the details that it rewords. */
export interface TaskWording {
  whole: string;
  terms: string[];
  title: string[];
  details: string[];
  /** Too short to tell one task from another, as "Priya" or "Follow up:" is. */
  isWeakTitle: boolean;
  /** Tickets and pull requests, such as #12 and OPS-7. */
  references: string[];
}

const LEADING_TAGS = /^(?:[^\p{L}\p{N}[(#]|\[[^\]]{1,20}\]|\([^)]{1,20}\))+/u;
const DETAILS = /\s[-–—|·→]+\s|—|(?<label>[:,;.]\s|[：、，。])|\s\(|（/;
/** What a tool rewrites while the task stays the same. */
const METADATA = new RegExp(
  [
    /🔁\uFE0F?[\p{L}\d ,]*/u, // A rule of recurrence.
    /[🆔⛔🏁]\uFE0F? *[\w,-]+/u,
    /[[(][\p{L}\d _-]+::(?:\[\[[^\]]*\]\]|[^\])])*[\])]/u, // A field in brackets.
    /(?<=\s)[\p{L}_-]+:: .*/u,
    /(?<=\s)\^[\w-]+\s*$/u, // A block id.
    /@\w+\([^)]*\)/u,
    /(?:\b\w+:)?(?<!\d)\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d)?/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);
const REFERENCE = /#\d+|\b[A-Z]{2,}-\d+/g;

/** How many words a title needs to be known by its beginning, and to be known in any order. */
const SHORTEST_PHRASE = 3;
const SHORTEST_SHUFFLE = 5;

export function wordingOf({ text, bold }: Pick<TaskDigest, 'text' | 'bold'>): TaskWording {
  const bare = text.replace(METADATA, '').replace(LEADING_TAGS, '') || text;
  const boldEnd = bold && bare.startsWith(bold) ? bold.replace(/[:：]$/, '').length : null;
  const end = boldEnd ?? DETAILS.exec(bare)?.index ?? bare.length;
  const isLabel = DETAILS.exec(bare.slice(end, end + 2))?.groups?.label !== undefined;
  const [title, details] = [termsOf(bare.slice(0, end)), termsOf(bare.slice(end))];
  const terms = [...title, ...details];
  return {
    ...{ whole: terms.join(' ') || text, terms, title, details },
    isWeakTitle: title.length < (isLabel ? SHORTEST_PHRASE : 2),
    references: text.match(REFERENCE) ?? [],
  };
}

const begins = (terms: string[], start: string[]): boolean => start.every((term, at) => term === terms[at]);

function haveSameTitle(a: TaskWording, b: TaskWording): boolean {
  if (a.title.length === 0 || a.title.length !== b.title.length || !begins(a.title, b.title)) return false;
  if (!a.isWeakTitle || !b.isWeakTitle || a.details.length === 0 || b.details.length === 0) return true;
  const telling = a.details.filter((term) => term.length > 3);
  return telling.filter((term) => b.details.includes(term)).length * 2 > telling.length;
}

function holdsTitleOf({ terms }: TaskWording, { title }: TaskWording): boolean {
  if (title.length >= SHORTEST_SHUFFLE) return title.every((term) => terms.includes(term));
  return title.length >= SHORTEST_PHRASE && begins(terms, title);
}

/** Errs towards "no": two rows for one task are a nuisance, but one row for two would hide a task. */
export function isRewording(a: TaskWording, b: TaskWording): boolean {
  if (!haveSameTitle(a, b) && !holdsTitleOf(a, b) && !holdsTitleOf(b, a)) return false;
  const bothRefer = a.references.length > 0 && b.references.length > 0;
  return !bothRefer || a.references.some((reference) => b.references.includes(reference));
}
