import type { DraftFacts } from '../plan/types';
import { placeholdersIn } from './placeholders';
import { inProse } from './prose';

const trackedChanges = inProse(/\{\+\+[^]*?\+\+\}|\{--[^]*?--\}|\{~~[^]*?~~\}/.source);
const MOST_NAMED = 4;

function named(all: string[]): string {
  const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : '';
  return all.slice(0, MOST_NAMED).join(', ') + more;
}

/** What to know before an outgoing draft leaves, a sentence each. */
export function cautionsFor(
  { subject, body, hold }: Pick<DraftFacts, 'subject' | 'body' | 'hold'>,
  unsureAddresses: string[],
): string[] {
  const placeholders = [...new Set([subject ?? '', body].flatMap(placeholdersIn))];
  return [
    hold && `This draft stands under “${hold}”.`,
    placeholders.length > 0 && `Still to fill in: ${named(placeholders)}.`,
    trackedChanges.find(body).length > 0 && 'It holds tracked changes that are not yet settled.',
    unsureAddresses.length > 0 &&
      `Not taken as a recipient, since the address or its role is unclear: ${named(unsureAddresses)}.`,
  ].filter((caution): caution is string => Boolean(caution));
}
