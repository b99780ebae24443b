import { ADDRESS_TERMS, isOneOf, isRouting, unadorned, type Field, type FieldTerm } from '../fields';
import { withContent, type Line } from '../lines';
import type { Reading } from '../reading';
import { withoutCuts } from '../tasks/done-mark';
import type { Draft } from '../types';
import { addressee } from './head';
import type { DraftSpan } from './span';
import { readStateMark } from './state';

export interface Routing {
  values: Pick<Draft, 'to' | 'cc' | 'subject' | 'thread'>;
  /** What is left of the head once the values are taken out of it. */
  rest: Line[];
}

const ADDRESS = /[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+|(?<![\w&])[#@](?!\d+\b)[\w.-]*\w/;

/** From a title such as "Status update — #ops" or "Reply to Kai". */
function recipientIn(reading: Reading, title: string): string | null {
  const plain = unadorned(title);
  return (
    ADDRESS.exec(plain)?.[0] ?? addressee(reading, plain)?.name.replace(/\s*(?:[—–(:]| - ).*/, '') ?? null
  );
}

function restOfHead(reading: Reading, { head, fields }: DraftSpan, taken: (Field | undefined)[]): Line[] {
  return head.flatMap((line) => {
    const own = fields.filter((field) => field.line === line);
    if (own.some((field) => taken.includes(field)))
      return own
        .filter((field) => !taken.includes(field))
        .map(({ label, value }) => withContent(line, `**${label}:** ${value}`));
    const isBodyLabel =
      line.role === 'heading' ||
      (isOneOf(reading.field(line), 'body', 'reply') && !/[(\d]/.test(line.content));
    return isBodyLabel || line.role === 'rule' || !line.content ? [] : [withContent(line, line.content)];
  });
}

export function readRouting(reading: Reading, span: DraftSpan, title: string, above: Line[]): Routing {
  const first = (...terms: FieldTerm[]): Field | undefined =>
    span.fields.find((field) => isOneOf(field, ...terms) && field.value);
  const valueOf = (field: Field | undefined): string | null => (field ? unadorned(field.value) : null);
  const [person, channel, cc, subject, thread] = [
    first('sendTo', 'to'),
    first('channel'),
    first('cc'),
    first('subject'),
    first('thread'),
  ];
  // "Channel: email" names a medium, while "Channel: #ops" beside "To: Kai" is where the message goes.
  const to = !person || (/#\w/.test(channel?.value ?? '') && !/[#@]\w/.test(person.value)) ? channel : person;
  const written = to && unadorned(withoutCuts(to.value, readStateMark(to.value, reading.terms)?.cuts ?? []));
  const leadIn = span.head.find((line) => !reading.field(line)?.term)?.content;
  // "Email:" also labels a body, so it is an address only when it holds nothing else.
  const contact = [...above, ...span.head]
    .map((line) => reading.field(line))
    .find((field) => isOneOf(field, 'body') && /^\S+@\S+$/.test(field.value));
  const implied = valueOf(contact ?? first('from')) ?? recipientIn(reading, title || (leadIn ?? ''));
  return {
    values: { to: written ?? implied, cc: valueOf(cc), subject: valueOf(subject), thread: valueOf(thread) },
    rest: restOfHead(reading, span, [to, cc, subject, thread]),
  };
}

/** The routing of a file that is one draft. */
export function frontMatterRouting({ outline, terms }: Reading): Field[] {
  const known: FieldTerm[] = [...ADDRESS_TERMS, 'received', 'sent', 'status'];
  const fields = [...(outline.frontMatter?.values ?? [])].flatMap(([label, { text, line }]): Field[] => {
    const term = terms.which(label, known);
    return term && text ? [{ line, label, term, value: text, valueAt: 0, bold: false }] : [];
  });
  const has = (term: FieldTerm): boolean => fields.some((field) => field.term === term);
  const isAddressed = fields.some((field) => isRouting(field) && field.term !== 'subject');
  const isPlan = outline.headings.filter(({ level }) => level > 1).length > 1 && !has('subject');
  return isAddressed && !isPlan && !has('received') ? fields : [];
}
