import type { DecisionFacts, OptionFacts } from './types';

// An answer names its options by key. One that names several joins their keys: "A, C".

const JOINER = ', ';

export const joinKeys = (keys: string[]): string => keys.join(JOINER);

/** "c+a" or "Options A, C" as the answer "A, C". Null unless every part is the key of an option. */
export function keysIn(words: string, options: { key: string }[]): string | null {
  const parts = words
    .toUpperCase()
    .replace(/\bOPTIONS? /g, '')
    .split(/[\s,;+&]+/)
    .filter(Boolean);
  const keys = options.map(({ key }) => key);
  const isKeys = parts.length > 0 && parts.every((part) => keys.includes(part));
  return isKeys ? joinKeys(keys.filter((key) => parts.includes(key))) : null;
}

/** The options that an answer names. None for the user's own words. */
export function chosenOptions<Option extends { key: string }>(decision: {
  options: Option[];
  answer: string | null;
}): Option[] {
  const keys = decision.answer?.split(JOINER) ?? [];
  const chosen = decision.options.filter(({ key }) => keys.includes(key));
  return chosen.length === keys.length ? chosen : [];
}

/** The chosen options merged into one, with their keys and texts joined. */
export function chosenOption(decision: Pick<DecisionFacts, 'options' | 'answer'>): OptionFacts | undefined {
  const chosen = chosenOptions(decision);
  if (chosen.length < 2) return chosen[0];
  return {
    key: joinKeys(chosen.map(({ key }) => key)),
    text: chosen.map(({ text }) => text).join('; '),
    detailText: '',
  };
}
