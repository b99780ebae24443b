import type { TaskDigest } from './digest';
import { termsOf } from './words';

/** A task's words, split into the title that an agent keeps from day to day and the details that it rewords. */
export interface Wording {
  /** Terms, each followed by a space, so that `startsWith` compares whole words. */
  whole: string;
  title: string;
  /** Too short to tell one task from another, as "Priya" or "Follow up:" is. */
  weakTitle: boolean;
  details: string[];
  /** Tickets and pull requests, such as #12 and OPS-7. */
  references: string[];
}

const LEADING_TAGS = /^(?:[^\p{L}\p{N}[(#]|\[[^\]]{1,20}\]|\([^)]{1,20}\))+/u;
const DETAILS = /\s[-–—|·→]+\s|—|(?<label>[:,;.]\s|[：、，。])|\s\(|（/;
const REFERENCE = /#\d+|\b[A-Z]{2,}-\d+/g;
const SHORTEST_PHRASE = 3;

const phrase = (terms: string[]): string => terms.map((term) => `${term} `).join('');

export function wordingOf({ text, bold }: Pick<TaskDigest, 'text' | 'bold'>): Wording {
  const bare = text.replace(LEADING_TAGS, '') || text;
  const boldEnd = bold && bare.startsWith(bold) ? bold.replace(/[:：]$/, '').length : null;
  const end = boldEnd ?? DETAILS.exec(bare)?.index ?? bare.length;
  const labelled = DETAILS.exec(bare.slice(end, end + 2))?.groups?.label !== undefined;
  const title = termsOf(bare.slice(0, end));
  const details = termsOf(bare.slice(end));
  return {
    whole: phrase([...title, ...details]) || text,
    title: phrase(title),
    weakTitle: title.length < (labelled ? SHORTEST_PHRASE : 2),
    details,
    references: text.match(REFERENCE) ?? [],
  };
}

const shares = (a: string[], b: string[]): boolean => a.some((term) => b.includes(term));

function sameTitle(a: Wording, b: Wording): boolean {
  if (a.title === '' || a.title !== b.title) return false;
  if (!a.weakTitle || !b.weakTitle || a.details.length === 0 || b.details.length === 0) return true;
  const telling = a.details.filter((term) => term.length > 3);
  return telling.filter((term) => b.details.includes(term)).length * 2 > telling.length;
}

function extendsTitle(longer: Wording, { title }: Wording): boolean {
  return longer.whole.startsWith(title) && title.split(' ').length > SHORTEST_PHRASE;
}

/** Errs towards "no": two rows for one task are a nuisance, but one row for two would hide a task. */
export function isRewording(a: Wording, b: Wording): boolean {
  if (!sameTitle(a, b) && !extendsTitle(a, b) && !extendsTitle(b, a)) return false;
  return a.references.length === 0 || b.references.length === 0 || shares(a.references, b.references);
}
