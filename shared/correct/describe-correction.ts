import type { Correction, ItemType } from '../contract/types';

const LONGEST = 80;

export function shortened(text: string, longest = LONGEST): string {
  const letters = [
    ...text
      .slice(0, 8 * longest)
      .replace(/\s+/g, ' ')
      .trim(),
  ];
  return letters.length > longest ? `${letters.slice(0, longest - 1).join('')}…` : letters.join('');
}

const PART_RULES: Partial<Record<Correction['as'], string>> = {
  inside: 'In the message',
  outside: 'Not in the message',
  options: 'Has these options',
};

/** What a correction says of its words: "Not a task", "Always tasks under". */
export function ruleOf(correction: Correction, was?: ItemType): string {
  const isText = correction.as === 'text';
  if ('heading' in correction) return `${isText ? 'Never' : 'Always'} ${correction.type}s under`;
  if (isText) return was ? `Not a ${was}` : 'Plain text';
  return PART_RULES[correction.as] ?? `A ${correction.as}`;
}
