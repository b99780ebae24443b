import type { Named, ReplyEffect } from './types';

// What an answer did, in the same words for the window, the command line and an agent.

const CHANGES = [
  ['added', 'now a'],
  ['removed', 'no longer a'],
  ['widened', 'a longer'],
  ['narrowed', 'a shorter'],
] as const;

export const sentenceOf = (words: string): string => words.charAt(0).toUpperCase() + words.slice(1);

/** In the plan's order. `what` is "now a task" or "a longer draft". */
export function changesIn(outcome: ReplyEffect): (Named & { what: string })[] {
  return CHANGES.flatMap(([change, words]) =>
    outcome[change].map((one) => ({ ...one, what: `${words} ${one.type}` })),
  ).sort((a, b) => a.line - b.line);
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** "Claude Code found 2 more items and made 1 item plain text." */
export function summarizeEffect(
  { added, removed, widened, narrowed, passedOver }: ReplyEffect,
  by: string,
): string {
  const deeds = [
    added.length > 0 && `found ${counted(added.length, 'more item')}`,
    removed.length > 0 && `made ${counted(removed.length, 'item')} plain text`,
    widened.length > 0 && `lengthened ${counted(widened.length, 'message')}`,
    narrowed.length > 0 && `shortened ${counted(narrowed.length, 'message')}`,
  ].filter((deed) => deed !== false);
  const done = deeds.length > 0 ? new Intl.ListFormat('en-GB').format(deeds) : 'changed no item';
  const rest =
    passedOver.length > 0 ? ` ${counted(passedOver.length, 'part')} of its answer could not be used.` : '';
  return `${sentenceOf(by)} ${done}.${rest}`;
}
