// Lookup tables of the languages' words. The build precomputes each NAME.data.ts, so that no command waits
// for it.
import { fileHeadings } from './dictionary';
import { fold } from './fold';
import type { Term } from './language';
import { LANGUAGES } from './languages.data';
import { fileSpellings } from './lexicon';

const languages = Object.values(LANGUAGES);

export const HEADING_TABLE = fileHeadings(languages.map(({ headings }) => headings));

export const TERM_TABLE = fileSpellings(languages.map(({ terms }) => terms));

const termsInUse = new Set(languages.flatMap(({ terms }) => Object.keys(terms) as Term[]));

/** As they are written, a line each. */
export const SPELLINGS: Partial<Record<Term, string>> = Object.fromEntries(
  [...termsInUse].map((term) => [term, languages.flatMap(({ terms }) => terms[term] ?? []).join('\n')]),
);

export type Ending = Extract<Term, `${string}Ending`>;

/** For each language: the small words that give it away, and its endings. */
export const GRAMMARS = languages.map(({ terms }) => ({
  common: terms.common ?? [],
  endings: Object.fromEntries(Object.entries(terms).filter(([term]) => term.endsWith('Ending'))) as Partial<
    Record<Ending, string[]>
  >,
}));

const numbered = (field: 'months' | 'weekdays'): [string, number][] =>
  languages.flatMap((language) =>
    language[field].flatMap((forms, index) => forms.map((form): [string, number] => [fold(form), index])),
  );

export const CALENDAR = { months: numbered('months'), weekdays: numbered('weekdays') };
