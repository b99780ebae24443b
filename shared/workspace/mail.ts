import { isRoutingLabel, oneOf } from './meanings';
import { MAIL_WORDS } from './words';

/** What a mail's header says of it. One that only names its sender may have come, or be about to go. */
export type MailHeader = 'received' | 'sent' | 'names a sender';

const isFrom = oneOf(MAIL_WORDS.from);
const isArrival = oneOf(MAIL_WORDS.arrival);
const isState = oneOf(MAIL_WORDS.state);
export const saysReceived = oneOf(MAIL_WORDS.received);
export const saysSent = oneOf(MAIL_WORDS.sent);

/** Whether a key of front matter says how one file stands, as `status` and `sent` do. */
export const saysHowItStands = (key: string): boolean => isState(key) || saysSent(key);

/** A date or YAML's `true`, and not `false`, `null` or nothing. */
const IS_SET = /\d{4}|^\W*true\W*$/i;

/**
 * `labels` open the file's body. Only front matter can say "sent", since the body is where the user's own
 * mark stands, and a click must not change what a file is.
 */
export function mailHeaderOf(frontMatter: Map<string, string>, labels: string[]): MailHeader | null {
  const keys = [...frontMatter.keys(), ...labels];
  const hasSender = keys.some(isFrom);
  if (!hasSender && !keys.some(isRoutingLabel)) return null;
  const fields = [...frontMatter];
  const states = fields.filter(([key]) => isState(key)).map(([, value]) => value);
  if (states.some(saysReceived) || (hasSender && keys.some(isArrival))) return 'received';
  if (states.some(saysSent) || fields.some(([key, value]) => saysSent(key) && IS_SET.test(value)))
    return 'sent';
  return hasSender ? 'names a sender' : null;
}
