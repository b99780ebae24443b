import type { Terms } from '../../../contract/terms';
import { plainOf } from '../../blocks/inline/plain';
import { wordCount } from '../../blocks/inline/text-tests';
import type { Source } from '../../blocks/source';
import { textOf, type Line } from '../../outline/lines';

// This file reads the words that introduce a message: whether they offer it, or say it was sent or received.

const MOST_WRAPPED = 3;

/** The last sentence of the paragraph that ends on `last`, as plain text. */
export function leadSentence({ lines }: Source, last: Line): string {
  let from = last.index;
  const wraps = (above: Line | undefined): boolean => above?.role === 'text' && /[\w,]$/.test(above.content);
  while (
    last.index - from < MOST_WRAPPED &&
    /^[a-z]/.test(lines[from]?.content ?? '') &&
    wraps(lines[from - 1])
  )
    from -= 1;
  const sentences = plainOf(textOf(lines.slice(from, last.index + 1))).split(
    /(?<=\w\w[.!?]) +|(?<=[。！？])/,
  );
  return sentences.findLast(Boolean) ?? '';
}

/** "Suggested reply in #support:" or "You could send her this:". */
export function offersMessage(terms: Terms, sentence: string): boolean {
  const namesReply = wordCount(sentence) <= 12 && terms.starts(sentence, 'reply');
  return (namesReply || terms.within(sentence, 'offering')) && !terms.within(sentence, 'negation', 'quoting');
}

/** Whether a word for sending is followed by "by", "me" or the like, so that someone else sent it. */
function isSentByOther(terms: Terms, sentence: string): boolean {
  const words = sentence.split(' ');
  return words.some(
    (word, i) => terms.is(word, 'sent', 'wentOut') && terms.is(words[i + 1] ?? '', 'fromOther'),
  );
}

/** "Reminder sent:", "Emailed Ines:" or "Reply (already sent)", but not "To be sent:" or "Sent by Ines:". */
export function saysItWentOut(terms: Terms, sentence: string): boolean {
  if (wordCount(sentence) > 10 || !terms.within(sentence, 'sent', 'wentOut')) return false;
  if (terms.within(sentence, 'negation', 'notYet', 'unsent') || isSentByOther(terms, sentence)) return false;
  // "Ines emailed:" is about her mail, so the verb must come first, or follow "I" or a word for a message.
  const words = sentence.split(' ');
  const before = words
    .slice(
      0,
      words.findIndex((word) => terms.within(word, 'sent', 'wentOut')),
    )
    .join(' ');
  return wordCount(before) === 0 || terms.within(before, 'message', 'notice', 'writer');
}

/** "Email from Quill", "Quill wrote last night:" or "Message sent by Quill:". */
export function saysItCameIn(terms: Terms, sentence: string): boolean {
  if (wordCount(sentence) > 12 || terms.within(sentence, 'reply', 'offering')) return false;
  if (terms.starts(sentence, 'sendTo') || terms.ends(sentence, 'oneself')) return false;
  const isQuoted = terms.within(sentence, 'quoting') && !terms.within(sentence, 'writer', 'message');
  return isQuoted || terms.within(sentence, 'mailFrom') || isSentByOther(terms, sentence);
}
