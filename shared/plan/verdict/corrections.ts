import { isDateWord } from '../../contract/calendar';
import { normalizeHeading } from '../../contract/classify';
import { fold } from '../../contract/fold';
import { isWordsCorrection, type HeadingCorrection, type MessageCorrection } from '../../contract/types';
import { wordsKey } from '../blocks/inline/plain';
import type { Region } from '../blocks/regions';
import { perSource, type Source } from '../blocks/source';
import { isRemark } from '../candidates/decisions/unit';
import type { AnyCandidate } from './judgement';

export const correctionsOf = perSource(({ contract }) => {
  const all = contract?.corrections ?? [];
  return {
    byWords: new Map(all.filter(isWordsCorrection).map((one) => [one.words, one])),
    byHeading: all.filter((one): one is HeadingCorrection => 'heading' in one).reverse(),
    messages: all.filter((one): one is MessageCorrection => 'starts' in one).reverse(),
  };
});

/** The words by which a correction knows a candidate, wherever and whenever they stand. */
export function keyOf(candidate: AnyCandidate): string {
  if (candidate.type === 'draft') return fold(candidate.body.text);
  return wordsKey((candidate.type === 'task' ? candidate.words.texts : candidate.texts)[0] ?? '');
}

const withoutDate = (words: string): string =>
  words
    .split(' ')
    .filter((word) => !isDateWord(word))
    .join(' ');

/** What a rule calls every heading that is a date and nothing else. */
const ANY_DATE = 'a date';

/** The words by which a rule knows a heading. A date in it is left out, so that the rule reaches the next day. */
export function headingKey({ name }: Region): string {
  const words = normalizeHeading(name);
  const isDate = /\d\D+\d|\d{8}/.test(name) || (words !== '' && /\d/.test(name));
  // "Monday" alone is one day of a week's plan, and is not every day.
  return withoutDate(words) || (isDate ? ANY_DATE : words);
}

/** Whether a rule is for this heading. One that an earlier release stored still has its date's words. */
export function isRuleFor({ heading }: HeadingCorrection, region: Region): boolean {
  const key = headingKey(region);
  return (
    heading === key ||
    heading === normalizeHeading(region.name) ||
    (key !== '' && withoutDate(heading) === key)
  );
}

/** The headings whose rules hold for a candidate. Its own does not, and a draft's may be its own or not. */
export function regionsAbove(candidate: AnyCandidate): Region[] {
  const { region } = candidate;
  if (candidate.type === 'draft') return region.parent ? [region, region.parent] : [region];
  return [(['heading', 'section'].includes(candidate.shape) && region.parent) || region];
}

/** What "every entry under this heading" takes in: not the details of an entry, nor the prose between them. */
function isEntry(source: Source, candidate: AnyCandidate): boolean {
  if (candidate.type === 'draft') return true;
  const { block, shape } = candidate;
  if (shape === 'heading' || shape === 'section')
    return candidate.region.heading?.level !== 7 && candidate.region.children.length === 0;
  return block !== null && !block.parent && block.type !== 'paragraph' && !isRemark(source, block);
}

/** True or false when the user has said that this is, or is not, an item of its type. */
export function correctionOf(source: Source, candidate: AnyCandidate): boolean | undefined {
  const { byWords, byHeading } = correctionsOf(source);
  if (candidate.type === 'draft' && candidate.boundedBy === 'correction') return true;
  if (byWords.size === 0 && byHeading.length === 0) return undefined;
  const own = byWords.get(keyOf(candidate));
  if (own) return own.as === candidate.type;
  // A message's first line may have been made a task.
  const lineKey = candidate.type === 'draft' ? wordsKey(candidate.body.rows[0]?.content ?? '') : null;
  if (lineKey && ['task', 'decision'].includes(byWords.get(lineKey)?.as ?? '')) return false;

  const regions = regionsAbove(candidate);
  const rules = byHeading.filter((one) => regions.some((region) => isRuleFor(one, region)));
  const rule = rules.find(({ type, as }) => type === candidate.type || as !== 'text');
  if (!rule) return undefined;
  if (rule.as === 'text') return false;
  return isEntry(source, candidate) && (rule.as === candidate.type || candidate.type !== 'draft')
    ? rule.as === candidate.type
    : undefined;
}
