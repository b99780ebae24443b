import { isDay } from '../../days';
import { withoutCode } from '../blocks/inline/plain';
import type { Tag } from '../types';
import type { PlacedTag } from './dialect';

/** The Tasks plugin's emoji, and Dataview's names for the same. */
export const DATES = [
  { kind: 'due', emoji: '📅|📆|🗓', field: 'due' },
  { kind: 'scheduled', emoji: '⏳|⌛', field: 'scheduled' },
  { kind: 'start', emoji: '🛫', field: 'start' },
  { kind: 'created', emoji: '➕', field: 'created' },
  { kind: 'done', emoji: '✅', field: 'completion' },
  { kind: 'cancelled', emoji: '❌', field: 'cancelled' },
] as const;
const PRIORITIES = { '🔺': 'highest', '⏫': 'high', '🔼': 'medium', '🔽': 'low', '⏬': 'lowest' };
const DAY = String.raw`\d{4}-\d\d-\d\d`;
const ANY_DATE = DATES.map(({ emoji }) => emoji).join('|');

/**
 * Tasks reads emoji only at the end of a line, so one that the sentence continues after is plain text. A
 * remark after a dash or in brackets is allowed, since agents add those.
 */
const ENDS_THE_SENTENCE = String.raw`(?! *[\p{L}\p{N},:'’]|-\w)`;

const asEmoji = (emoji: string, value: string): RegExp =>
  new RegExp(String.raw`(?: +|(?<=\S))(?:${emoji})\ufe0f? *(${value})${ENDS_THE_SENTENCE}`, 'gu');

/** Dataview reads its fields anywhere on the line. */
const asField = (name: string, value: string): RegExp =>
  new RegExp(String.raw`(?:(?<=[\])]),)? *[[(] *${name}:: *(${value}) *[\])]`, 'g');

const RULE_WORDS = String.raw`[\p{L}\p{N}, !]*[\p{L}\p{N}!]`;

const PATTERNS: [Tag['kind'], RegExp][] = [
  ...DATES.flatMap(({ kind, emoji, field }): [Tag['kind'], RegExp][] => [
    [kind, asEmoji(emoji, DAY)],
    [kind, asField(field, DAY)],
  ]),
  [
    'priority',
    new RegExp(String.raw` +(${Object.keys(PRIORITIES).join('|')})\ufe0f?${ENDS_THE_SENTENCE}`, 'gu'),
  ],
  ['priority', asField('priority', '[a-z]+')],
  ['repeats', asEmoji('🔁', `(?:every|Every|EVERY) ${RULE_WORDS}`)],
  // Beside a date, any words after the emoji count as a repeat rule, even an invalid one.
  ['repeats', asEmoji(`(?<=${DAY}.*)🔁|🔁(?=[\\p{L}\\p{N}\\ufe0f, !]+(?:${ANY_DATE}))`, RULE_WORDS)],
  // People mistake this emoji for the right one.
  ['repeats', asEmoji(`🔄(?=.*(?:${ANY_DATE}))`, `every ${RULE_WORDS}`)],
  ['repeats', asField('repeat', String.raw`[^\])]+?`)],
];
const MAY_HOLD_TAGS = /::|[⏫⏬⏳⌛➕✅❌]|\ud83d[\udcc5\udcc6\uddd3\udeeb\udd3a\udd3c\udd3d\udd01]/;

const isImpossibleDay = (value: string): boolean => /^\d{4}-/.test(value) && !isDay(value);

export const withPlainSpaces = (text: string): string => text.replace(/[\u00a0\u2007\u202f]/g, ' ');

/** The dates, priority and rule among a task's words. Of two that are written alike, the last counts. */
export function obsidianTagsIn(text: string): PlacedTag[] {
  if (!MAY_HOLD_TAGS.test(text)) return [];
  const words = withoutCode(withPlainSpaces(text));
  const tags: PlacedTag[] = [];
  for (const [kind, pattern] of PATTERNS) {
    const found = [...words.matchAll(pattern)].at(-1);
    if (!found || isImpossibleDay(found[1] ?? '') || tags.some(({ start }) => start === found.index))
      continue;
    const { 0: whole, 1: written = '', index } = found;
    const value = PRIORITIES[written as keyof typeof PRIORITIES] ?? written.replace(/ +/g, ' ');
    tags.push({ kind, value, start: index, end: index + whole.length });
  }
  return tags;
}
