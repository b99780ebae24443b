// The languages' words, folded and filed. The build works out each NAME.data.ts, so that no command waits for it.
import { fileHeadings } from './dictionary';
import { fold } from './fold';
import { LANGUAGES } from './languages.data';
import { fileSpellings } from './lexicon';

const languages = Object.values(LANGUAGES);

export const HEADING_TABLE = fileHeadings(languages.map(({ headings }) => headings));

export const TERM_TABLE = fileSpellings(languages.map(({ terms }) => terms));

const numbered = (field: 'months' | 'weekdays'): [string, number][] =>
  languages.flatMap((language) =>
    language[field].flatMap((forms, index) => forms.map((form): [string, number] => [fold(form), index])),
  );

export const CALENDAR = { months: numbered('months'), weekdays: numbered('weekdays') };
