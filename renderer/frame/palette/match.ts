import { SYNONYMS } from './keywords';

const MOST_MATCHES = 8;
/** People put these around a command's name, as in "show the diff". */
const FILLERS = new Set(['a', 'the', 'my', 'this', 'to', 'show', 'open', 'view', 'go', 'toggle']);

interface Named {
  label: string;
  detail?: string;
  keywords?: string;
}

function hasKeyword({ label, keywords }: Named, word: string): boolean {
  if (keywords === undefined) return false;
  const synonyms = label.split(/\W+/).map((own) => SYNONYMS[own.toLowerCase()] ?? '');
  const known = [keywords, ...synonyms].join(' ').split(' ');
  return known.some((keyword) => keyword.startsWith(word) || `${keyword}s` === word);
}

/** 0 is no match and 1 a match by keywords. A match in the label is higher, most of all at its start. */
function rankOf(choice: Named, words: string[]): number {
  const label = ` ${choice.label} ${choice.detail ?? ''}`.toLowerCase();
  const missing = words.filter((word) => !label.includes(word));
  const phrase = ` ${words.join(' ')}`;
  if (missing.length === 0) return 2 + Number(label.startsWith(phrase)) + Number(label.includes(phrase));
  const unknown = missing.filter((word) => !hasKeyword(choice, word));
  const isCommand = choice.keywords !== undefined;
  return Number(isCommand && unknown.length < words.length && unknown.every((word) => FILLERS.has(word)));
}

/** The choices that hold every typed word, best first, and whether the best holds them in its label. */
export function bestMatches<Choice extends Named>(
  all: Choice[],
  query: string,
): { choices: Choice[]; isByLabel: boolean } {
  if (query.trim() === '') return { choices: all, isByLabel: true };
  const words = query.trim().toLowerCase().split(/\s+/);
  const ranked = all
    .map((choice) => ({ choice, rank: rankOf(choice, words) }))
    .filter(({ rank }) => rank > 0)
    .sort((a, b) => b.rank - a.rank)
    .slice(0, MOST_MATCHES);
  return { choices: ranked.map(({ choice }) => choice), isByLabel: (ranked[0]?.rank ?? 0) > 1 };
}
