import { LEFT_OUT_BY_USER } from '../plan/reasons';
import type { Doubt, DraftFacts } from '../plan/types';
import { placeholdersIn } from './placeholders';
import { inProse } from './prose';

const trackedChanges = inProse(/\{\+\+[^]*?\+\+\}|\{--[^]*?--\}|\{~~[^]*?~~\}/.source);
const MOST_NAMED = 4;
const FIRST_WORDS = 7;

function named(all: string[]): string {
  const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : '';
  return all.slice(0, MOST_NAMED).join(', ') + more;
}

/** What the other parts of a message's conversion found. */
interface Findings {
  unsureAddresses: string[];
  otherChannel: { named: string; linked: string } | null;
  literalMarks: string[];
}

/** A doubt as a sentence that names its first words. */
export function doubtCaution({ text, isInside, reason }: Doubt): string {
  const words = text.replace(/^[\s>#-]+|[*_`]/g, '').split(/\s+/);
  const opening =
    [...words.slice(0, FIRST_WORDS).join(' ')].slice(0, 60).join('') +
    (words.length > FIRST_WORDS ? '…' : '');
  return isInside
    ? `“${opening}” is in the message, but it ${reason}.`
    : `“${opening}” is left out of the message: it ${reason}.`;
}

/** What to know before an outgoing draft leaves, a sentence each. */
export function cautionsFor(
  { subject, body, hold, doubts }: Pick<DraftFacts, 'subject' | 'body' | 'hold' | 'doubts'>,
  { unsureAddresses, otherChannel, literalMarks }: Findings,
): string[] {
  const placeholders = [...new Set([subject ?? '', body].flatMap(placeholdersIn))];
  return [
    hold && `This draft stands under “${hold}”.`,
    ...doubts.filter(({ reason }) => reason !== LEFT_OUT_BY_USER).map(doubtCaution),
    otherChannel &&
      `To names ${otherChannel.named}, but the thread's link leads to ${otherChannel.linked}, and the link decides.`,
    literalMarks.length > 0 &&
      `Sent to Slack, these marks would be read as formatting: ${named(literalMarks)}.`,
    placeholders.length > 0 && `Still to fill in: ${named(placeholders)}.`,
    trackedChanges.find(body).length > 0 && 'It holds tracked changes that are not yet settled.',
    unsureAddresses.length > 0 &&
      `Not taken as a recipient, since the address or its role is unclear: ${named(unsureAddresses)}.`,
  ].filter((caution): caution is string => Boolean(caution));
}
