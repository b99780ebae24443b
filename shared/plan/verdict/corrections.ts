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

export const headingKey = ({ name }: Region): string => normalizeHeading(name);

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

  const headings = regionsAbove(candidate).map(headingKey);
  const rules = byHeading.filter(({ heading }) => headings.includes(heading));
  const rule = rules.find(({ type, as }) => type === candidate.type || as !== 'text');
  if (!rule) return undefined;
  if (rule.as === 'text') return false;
  return isEntry(source, candidate) && (rule.as === candidate.type || candidate.type !== 'draft')
    ? rule.as === candidate.type
    : undefined;
}
