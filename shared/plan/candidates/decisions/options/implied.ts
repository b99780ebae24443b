import type { Terms } from '../../../../contract/terms';
import { plainOf } from '../../../blocks/inline/plain';
import { isQuestion, wordCount } from '../../../blocks/inline/text-tests';
import type { Source } from '../../../blocks/source';
import { startsTable } from '../../../blocks/tables';
import { isOneOf } from '../../../outline/fields';
import { isBlank, isNumbered, type Line, type Span } from '../../../outline/lines';
import { isMark, recommends } from '../answer';
import { saysPick, seeksChoice } from '../asking';
import { findRecommended, isFlagged } from '../recommendation';
import type { OptionGroup } from './group';
import { listedOptions } from './lists';
import { columnsAsOptions, rowsAsOptions } from './table';

// A list or table with no letters may be a question's options, or only its background.

const MOST_OPTIONS = 8;

interface Case {
  terms: Terms;
  first: Line;
  group: OptionGroup;
  /** The question and the prose between it and the list, as plain text. */
  asked: string;
  /** Each entry's bold opening. Empty unless every entry has one. */
  leads: string[];
  /**
   * Whether an entry is flagged or a recommendation follows, and whether that recommendation names an entry.
   */
  hasRecommendation: boolean;
  namesEntry: boolean;
}

const isAsked = ({ asked }: Case): boolean => isQuestion(asked);
const wantsChoice = ({ terms, asked }: Case): boolean => seeksChoice(terms, asked);
const isList = ({ first }: Case): boolean => first.marker !== null;
const hasBoxes = ({ group }: Case): boolean => group.options.some(({ box }) => box);
const isOrder = (terms: Terms, text: string): boolean => terms.starts(text, 'verb');
const isFew = ({ group }: Case): boolean => group.options.length <= MOST_OPTIONS;

/** "**Cost:** 18% more" and "**The lease is up**" are facts about the question. */
const leadsNameThings = ({ terms, leads }: Case): boolean =>
  leads.length > 0 &&
  !leads.some((lead) => terms.is(lead, 'aside', 'status', 'recommendation') || terms.within(lead, 'finite'));

const leadsAreAnswers = ({ terms, leads }: Case): boolean =>
  leads.filter((lead) => terms.starts(lead, 'verb', 'nounVerb', 'yesAndNo')).length * 2 >= leads.length;

/** "Oak" and "The lake house" are names, and "Oak costs more" is a sentence. */
const areNames = ({ group }: Case): boolean =>
  group.options.every(({ text }) => wordCount(text) <= 3 && !/ \w+(?:s|ed)\b/.test(text));

/** Entries with boxes are tasks if any of them is an order. */
const areNoTasks = (it: Case): boolean =>
  !hasBoxes(it) || !it.group.options.some(({ text }) => isOrder(it.terms, text));

const endsInOther = ({ terms, group }: Case): boolean =>
  /_{3}|:$/.test(group.options.at(-1)?.text ?? '') &&
  terms.starts(group.options.at(-1)?.text ?? '', 'ownAnswer');

/** Each row is a set of tests that together show the entries to be options. */
const SIGNS_OF_OPTIONS: ((it: Case) => boolean)[][] = [
  [({ terms, asked }) => saysPick(terms, asked)],
  [({ namesEntry }) => namesEntry, areNoTasks],
  [hasBoxes, endsInOther],
  [wantsChoice, isFew, leadsNameThings, areNoTasks],
  [wantsChoice, isFew, areNames, areNoTasks],
  [wantsChoice, isFew, (it) => !isList(it)],
  [isAsked, isFew, leadsNameThings, leadsAreAnswers, (it) => !hasBoxes(it)],
];

/**
 * Weaker evidence of options: a numbered or recommended list under a question. It does not make the question
 * a decision.
 */
function isLoosely(it: Case): boolean {
  const isPlainList = isList(it) && !hasBoxes(it);
  return isAsked(it) && isPlainList && (isNumbered(it.first) || it.hasRecommendation);
}

function leadsOf({ options }: OptionGroup): string[] {
  const leads = options.map(({ text }) => /^[^\w*]{0,4}\*\*(.+?)\*\*/.exec(text)?.[1] ?? '');
  return leads.includes('') ? [] : leads;
}

function entriesAt(source: Source, first: Line, limit: number): OptionGroup | null {
  if (first.marker) return listedOptions(source, first, limit);
  return columnsAsOptions(source, first, limit) ?? rowsAsOptions(source, first, limit, true);
}

/** The first list or table in a span, when it holds the options of `question`, which is Markdown. */
export function impliedOptions(source: Source, { from, to }: Span, question: string): OptionGroup | null {
  const { terms } = source;
  const lines = source.lines.slice(from, to).filter((line) => !isBlank(line) && !isMark(source, line));
  const at = lines.findIndex(
    (line) => line.role === 'text' && (line.marker || startsTable(source.lines, line.index)),
  );
  const [label, first] = [source.field(lines[at - 1]), lines[at]];
  const isContext = (isOneOf(label, 'aside') && !label.value) || isOneOf(source.field(first), 'aside');
  const group = first && !isContext && entriesAt(source, first, to);
  if (!group || group.options.some(({ text }) => isQuestion(text))) return null;
  const verdicts = lines.filter((line) => line.index >= group.to && recommends(source, line));
  const above = lines.slice(0, at).filter(({ role }) => role === 'text');
  const it: Case = {
    terms,
    first,
    group,
    asked: plainOf([question, ...above.map(({ content }) => content)].join(' ')),
    leads: leadsOf(group),
    hasRecommendation: verdicts.length > 0 || group.options.some(({ text }) => isFlagged(text, terms)),
    namesEntry:
      findRecommended(
        verdicts.map(({ content }) => content),
        group.options,
        terms,
      ) !== null,
  };
  const isCued = SIGNS_OF_OPTIONS.some((tests) => tests.every((test) => test(it)));
  return isCued || isLoosely(it) ? { ...group, explicit: false, implied: true, isCued } : null;
}
