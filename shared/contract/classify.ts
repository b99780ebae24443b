import { memoize } from '../memo';
import { isDateWord } from './calendar';
import { Dictionary, fileHeadings, headingWordsOf, type Sense, type Hit } from './dictionary';
import { HEADING_TABLE } from './tables.data';
import { termsOf } from './terms';
import type { Contract, Kind } from './types';

export interface HeadingMatch extends Sense {
  /** How much of the heading the synonym is: all, one part between dashes or the like, or a few words. */
  extent: 'whole' | 'part' | 'words';
  /** It comes from the folder's contract, so nothing overrules it. */
  custom: boolean;
  /** The heading has a word such as "decisions" or "questions", whether it asks them or records them. */
  namesDecisions: boolean;
  /** One of its words, such as "reply" or "version", may head a draft. */
  hintsAtDraft: boolean;
}

/** Where two kinds meet in a heading, the lower rank wins: "Completed tasks", "Pending decisions". */
const RANK: Record<Kind, number> = {
  completed: 0,
  decisions: 1,
  waiting: 1,
  drafts: 1,
  tasks: 2,
  calendar: 2,
  briefing: 3,
  other: 3,
};
const WITH_BUTTONS: Kind[] = ['tasks', 'decisions', 'drafts'];
const SEPARATOR = /\s[-+]\s|[—–:：|·•/／()（）[\]【】&,、・→]/;
const PROGRESS_COUNT = /\d\s*\/\s*\d|\(\d/;
const LONGEST_HEADING = 200;

const BUILT_IN = new Dictionary(HEADING_TABLE);

/** Without emoji, markup, numbering or case: headings that differ only in these are one heading. */
export const normalizeHeading = memoize(
  (heading) => headingWordsOf(heading.replace(/\]\([^)]*\)|<!--.*?-->|^\W*(?:[IVX]+|[A-Z])[.)]\s/g, ' ')),
  50_000,
);

function exactSense(dictionary: Dictionary, words: string): Sense | undefined {
  const undated = words.split(' ').filter((word) => !isDateWord(word));
  const core = undated.filter((word) => !termsOf().is(word, 'filler'));
  return (
    dictionary.exactly(words) ?? dictionary.exactly(undated.join(' ')) ?? dictionary.exactly(core.join(' '))
  );
}

function isDenied(words: string, { start }: Hit): boolean {
  const before = words.slice(0, start);
  return termsOf().starts(before, 'negation') || termsOf().ends(before, 'negation');
}

function bestHit(dictionary: Dictionary, words: string): Sense | undefined {
  const rank = ({ kind, tier }: Hit): number =>
    tier === 'unsure' ? (kind === 'drafts' ? 4 : 2.5) : RANK[kind];
  const [best] = dictionary.search(words).sort((a, b) => rank(a) - rank(b));
  // "What I did not finish" is still to do.
  if (best?.kind === 'completed' && termsOf().within(words, 'negation'))
    return { kind: 'tasks', tier: 'phrases' };
  if (!best || !WITH_BUTTONS.includes(best.kind) || dictionary !== BUILT_IN) return best;
  // A "Task summary" is a summary, and "No reply needed" asks for nothing.
  const isReport = termsOf().starts(words.slice(best.end), 'tally') || isDenied(words, best);
  return isReport ? { kind: 'briefing', tier: 'phrases' } : best;
}

function lookUp(
  dictionary: Dictionary,
  heading: string,
): Pick<HeadingMatch, 'kind' | 'tier' | 'extent'> | null {
  const whole = exactSense(dictionary, normalizeHeading(heading));
  if (whole) return { ...whole, extent: 'whole' };
  const matches = heading.split(SEPARATOR).flatMap((part) => {
    const words = normalizeHeading(part);
    const exact = exactSense(dictionary, words);
    const sense = exact ?? bestHit(dictionary, words);
    return sense
      ? [{ kind: sense.kind, tier: sense.tier, extent: exact ? ('part' as const) : ('words' as const) }]
      : [];
  });
  // A numbered title with a tag, as in "2. The quote | P1", names one thing and not a list.
  const [first] =
    /^\W*\d+[.)] /.test(heading) &&
    !exactSense(dictionary, normalizeHeading(heading.split(SEPARATOR)[0] ?? ''))
      ? matches.filter(({ tier }) => tier !== 'alone')
      : matches;
  // "Risks & blockers", "Status update (not sent)"
  if (first?.kind === 'briefing')
    return (
      matches.find(
        ({ kind, tier, extent }) =>
          ['waiting', 'drafts'].includes(kind) && tier === 'phrases' && extent === 'part',
      ) ?? first
    );
  if (first?.kind !== 'tasks') return first ?? null;
  // "Today: schedule" and "Tasks (done)" say what they are in their second part.
  const narrower = matches.find(
    ({ kind, tier, extent }) =>
      tier === 'phrases' &&
      (first.tier === 'alone' ||
        (kind === 'completed' && extent === 'part' && !PROGRESS_COUNT.test(heading))),
  );
  return narrower ?? first;
}

/** "Reply today" or "Call this week", but not "Schedule today". */
function timedOrder(dictionary: Dictionary, heading: string): ReturnType<typeof lookUp> {
  const [verb = '', ...when] = normalizeHeading(heading).split(' ');
  const isTimed = termsOf().is(when.join(' '), 'soon');
  const isOrder =
    isTimed && termsOf().is(verb, 'verb', 'nounVerb') && dictionary.exactly(verb)?.kind !== 'calendar';
  return isOrder ? { kind: 'tasks', tier: 'alone', extent: 'whole' } : null;
}

const matchBuiltIn = memoize((heading): HeadingMatch | null => {
  const dictionary = BUILT_IN;
  const match = timedOrder(dictionary, heading) ?? lookUp(dictionary, heading);
  if (!match) return null;
  const namesDecisions = normalizeHeading(heading)
    .split(' ')
    .some((word) => dictionary.exactly(word)?.kind === 'decisions');
  const hintsAtDraft =
    !termsOf().starts(heading, 'negation') &&
    (match.kind === 'drafts' ||
      dictionary.search(normalizeHeading(heading)).some(({ kind }) => kind === 'drafts'));
  return { ...match, custom: false, namesDecisions, hintsAtDraft };
}, 50_000);

const customDictionary = memoize((json) => {
  const entries = Object.entries(JSON.parse(json) as Record<Kind, string[]>);
  return new Dictionary(
    fileHeadings([
      Object.fromEntries(entries.map(([kind, phrases]) => [kind, { phrases, alone: [], unsure: [] }])),
    ]),
  );
}, 50_000);

export function matchHeading(heading: string, contract?: Contract): HeadingMatch | null {
  const text = heading.slice(0, LONGEST_HEADING);
  const custom = contract?.vocabulary && lookUp(customDictionary(JSON.stringify(contract.vocabulary)), text);
  return custom
    ? {
        ...custom,
        custom: true,
        namesDecisions: custom.kind === 'decisions',
        hintsAtDraft: custom.kind === 'drafts',
      }
    : matchBuiltIn(text);
}

/** What a heading says by itself. `other` is an intentional catch-all; null is an unknown heading. */
export function classifyHeading(heading: string, contract?: Contract): Kind | null {
  const match = matchHeading(heading, contract);
  return !match || (match.tier === 'unsure' && match.kind === 'drafts') ? null : match.kind;
}
