import { readStateMark } from '../blocks/inline/sent-mark';
import type { Source } from '../blocks/source';
import { addressee } from '../candidates/drafts/addressee';
import type { DraftCandidate } from '../candidates/drafts/draft';
import { leadSentence, offersMessage, saysItWentOut } from '../candidates/drafts/lead-in';
import { isOneOf, namesThread, unadorned, type Field, type FieldTerm } from '../outline/fields';
import { withContent, withoutCuts, type Line } from '../outline/lines';
import { markerOn } from '../candidates/drafts/classes';
import type { DraftFacts } from '../types';

export interface Routing {
  values: Pick<DraftFacts, 'to' | 'cc' | 'bcc' | 'subject' | 'thread'>;
  /** The recipient, when a line such as "Contact:" is all that gives one. */
  isFromContact: boolean;
  /** What is left of the head once the values are taken out of it. */
  rest: Line[];
  /** The lines that the values stand on, wherever they are. */
  lines: Line[];
}

const ADDRESS = /[\w.+&'-]{1,64}@[\w-]+(?:\.[\w-]+)+|(?<![\w&])[#@](?!\d+\b)[\w.-]*\w/;

/** From a title such as "Status update — #ops" or "Reply to Kai". */
function recipientIn(source: Source, title: string): string | null {
  const plain = unadorned(title);
  return (
    ADDRESS.exec(plain)?.[0] ?? addressee(source, plain)?.name.replace(/\s*(?:[—–(:]| - ).*/, '') ?? null
  );
}

function restOfHead(
  source: Source,
  { head, fields, body }: DraftCandidate,
  taken: (Field | undefined)[],
): Line[] {
  const shown = ({ line, label, value }: Field): Line => withContent(line, `**${label}:** ${value}`);
  const left = fields.filter((field) => !taken.includes(field));
  const kept = head.flatMap((line) => {
    if (fields.some((field) => field.line === line && taken.includes(field)))
      return left.filter((field) => field.line === line).map(shown);
    const field = source.field(line);
    const isBodyLabel =
      line.role === 'heading' ||
      (isOneOf(field, 'body', 'reply') && !field.value && !/[(\d]/.test(line.content));
    if (isBodyLabel || line.role === 'rule' || markerOn(source, line)) return [];
    return field && !line.quote ? withContent(line, line.content) : line;
  });
  const lifted = left.filter(
    ({ line }) => line.index > (head.at(-1)?.index ?? -1) && line.index < (body.rows[0] as Line).index,
  );
  return [...kept, ...lifted.map(shown)];
}

/** A Cc or Bcc that stands below the message. */
function lateRouting(source: Source, { tail }: DraftCandidate): Field[] {
  return tail.map((line) => source.field(line)).filter((field) => isOneOf(field, 'cc', 'bcc'));
}

/** "Reply to:" with a link names the thread, when another line names the recipient. */
function replyLinkAmong({ terms }: Source, fields: Field[]): Field | undefined {
  const recipients = fields.filter((field) => isOneOf(field, 'sendTo', 'to', 'channel'));
  return recipients.length > 1
    ? recipients.find(({ label, value }) => terms.is(label, 'replyTo') && namesThread(value))
    : undefined;
}

export function readRouting(source: Source, draft: DraftCandidate, title: string, above: Line[]): Routing {
  const { terms } = source;
  const late = lateRouting(source, draft);
  const listed = [...draft.fields, ...draft.inherited, ...late];
  const reply = replyLinkAmong(source, listed);
  const fields = listed.filter((field) => field !== reply);
  const first = (...wanted: FieldTerm[]): Field | undefined =>
    fields.find((field) => isOneOf(field, ...wanted) && field.value);
  const valueOf = (field: Field | null | undefined): string | null => (field ? unadorned(field.value) : null);
  const [person, channel] = [first('sendTo', 'to'), first('channel')];
  const [cc, bcc, subject, thread] = [first('cc'), first('bcc'), first('subject'), first('thread') ?? reply];
  // "Channel: email" names a medium, while "Channel: #ops" beside "To: Kai" is where the message goes.
  const isToChannel = !person || (/#\w/.test(channel?.value ?? '') && !/[#@]\w/.test(person.value));
  const to = isToChannel ? channel : person;
  const written = to && unadorned(withoutCuts(to.value, readStateMark(to.value, terms)?.cuts ?? []));
  const leadIn = draft.head.find((line) => line.content && !source.field(line)?.term)?.content;
  const labelled = [...above, ...draft.head].flatMap((line) => source.field(line) ?? []);
  // "Email:" also labels a body, so it is an address only when it holds nothing else.
  const address = labelled.find((field) => isOneOf(field, 'body') && /^\S+@\S+$/.test(field.value));
  const lead = draft.lead ? leadSentence(source, draft.lead) : '';
  const offeredTo = (offersMessage(terms, lead) || saysItWentOut(terms, lead)) && ADDRESS.exec(lead)?.[0];
  const known =
    written ??
    valueOf(address ?? first('from')) ??
    (offeredTo || recipientIn(source, title || (leadIn ?? '')));
  const contact = valueOf(labelled.find(({ label, value }) => value && terms.is(label, 'contact')));
  const taken = [to, cc, bcc, subject, thread];
  return {
    values: {
      to: known ?? contact,
      cc: valueOf(cc),
      bcc: valueOf(bcc),
      subject: valueOf(subject),
      thread: valueOf(thread),
    },
    isFromContact: known === null,
    rest: restOfHead(source, draft, taken),
    lines: taken.flatMap((field) => field?.line ?? []),
  };
}
