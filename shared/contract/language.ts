import type { Kind } from './types';

export interface Synonyms {
  /** Match as whole words anywhere in a heading. */
  phrases: string[];
  /** Too common for that: match only when they are the heading, or the part before or after a dash or colon. */
  alone: string[];
  /** Match anywhere, but count only when the content agrees: "Decisions" may ask, or may be a record. */
  unsure: string[];
}

/** The words that a plan uses outside its headings, by what they mean. */
export type Term =
  // Labels of a draft
  | 'sendTo'
  | 'to'
  | 'channel'
  | 'cc'
  | 'subject'
  | 'thread'
  | 'from'
  | 'received'
  | 'body'
  | 'reply'
  | 'grounding'
  | 'sent'
  | 'skipped'
  // Labels of a decision
  | 'option'
  | 'options'
  | 'recommendation'
  | 'decided'
  | 'question'
  // Labels of any item
  | 'status'
  | 'aside'
  | 'note'
  | 'task'
  // Words in running text
  | 'done'
  | 'open'
  | 'none'
  | 'greeting'
  | 'asking'
  | 'recommends'
  | 'verb'
  | 'finalVerb'
  | 'when'
  | 'tally'
  | 'filler'
  | 'documentTitle';

export interface Language {
  /** Those under `other` are intentional catch-alls. */
  headings: Partial<Record<Kind, Synonyms>>;
  terms: Partial<Record<Term, string[]>>;
  /** January first, and Sunday first; each with its short forms. */
  months: string[][];
  weekdays: string[][];
}

/** Reads "task(s), to do" as task, tasks and to do. */
export function list(text: string): string[] {
  return text
    .split(',')
    .map((entry) => entry.trim())
    .filter(Boolean)
    .flatMap((entry) =>
      entry.includes('(') ? [entry.replace(/\(\w+\)/g, ''), entry.replace(/[()]/g, '')] : [entry],
    );
}

export function synonyms(phrases: string, alone = '', unsure = ''): Synonyms {
  return { phrases: list(phrases), alone: list(alone), unsure: list(unsure) };
}

export function names(text: string): string[][] {
  return list(text).map((forms) => forms.split(' '));
}
