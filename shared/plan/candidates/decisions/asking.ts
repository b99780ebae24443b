import type { Terms } from '../../../contract/terms';
import { isQuestion } from '../../blocks/inline/text-tests';

// This file finds the sentences of a paragraph that ask something. It works on plain text.

const SENTENCE_END = /(?<=(?:\w\w|[)\]"”%])[.!]|\?) +|(?<=[。！？])/;

const sentencesOf = (text: string): string[] => text.split(SENTENCE_END).filter(Boolean);

/** The questions in a text. Where there is none, the sentences that ask for a decision without a question mark. */
export function askingSentences(terms: Terms, text: string): string[] {
  const sentences = sentencesOf(text);
  const questions = sentences.filter(isQuestion);
  return questions.length > 0 ? questions : sentences.filter((one) => terms.within(one, 'requesting'));
}

/** What follows the title in "Ferry: sign by Wednesday?", or else the whole sentence. */
export const lastClause = (sentence: string): string =>
  (sentence.split(/[:：] ?(?!\d|\/)| [—–-] |—/).findLast(Boolean) ?? '').replace(
    /^(?:\d+[.)] |[^\p{L}\p{N}$€£#@])+/u,
    '',
  );

/** "Which caterer?" and "How should we refund them?" want one of several things, unlike "What did we spend?". */
export function seeksChoice(terms: Terms, text: string): boolean {
  return sentencesOf(text)
    .filter(isQuestion)
    .some(
      (question) =>
        terms.within(question, 'choosing') ||
        (terms.within(question, 'questionWord') && terms.within(question, 'consulting')),
    );
}

export const saysPick = (terms: Terms, text: string): boolean => terms.within(text, 'pickOne', 'pickMany');

const LONGEST_TITLE = 120;

/** Puts the asking sentences of a long, unformatted paragraph in bold, so that the user can find them. */
export function withAskInBold(terms: Terms, paragraph: string): string {
  if (paragraph.length <= LONGEST_TITLE || /[*_`[<~\\\n。？]/.test(paragraph)) return paragraph;
  const asking = askingSentences(terms, paragraph);
  if (asking.length === sentencesOf(paragraph).length) return paragraph;
  return asking.reduce((text, sentence) => text.replace(sentence, () => `**${sentence}**`), paragraph);
}
