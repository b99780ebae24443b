import { perTerms } from '../../contract/terms';
import { ADDRESS_TERMS, isOneOf, readField, type Field } from '../fields';
import { nextFilled, withContent, type Line } from '../lines';
import type { Reading } from '../reading';

/** The labelled lines above a body. */
export interface Head {
  fields: Field[];
  /** A "Body:" or "Draft reply:" label; the body starts behind it or under it. */
  opener: Field | null;
  /** The line after the head; the opener's own line when the body starts there. */
  to: number;
}

/** "**To:** Kai | **Subject:** Lunch" is two fields. */
function fieldsOf(reading: Reading, line: Line | undefined): Field[] {
  const field = reading.field(line);
  if (!field) return [];
  const [value = '', ...parts] = field.value.split(/\s(?:[|·•—]\s+)?(?=\*\*[^*]{1,24}(?::\*\*|\*\*:))/);
  const more = parts.map((part) => readField(withContent(field.line, part), reading.terms));
  const isList =
    more.length > 0 &&
    !isOneOf(field, 'body', 'reply', 'note') &&
    more.every((next) => isOneOf(next, 'to', 'channel', 'cc', 'subject', 'thread', 'from'));
  return isList
    ? [{ ...field, value }, ...more.flatMap((next) => (next ? [{ ...next, line: field.line }] : []))]
    : [field];
}

const addressed = perTerms(
  (terms) =>
    new RegExp(`^(?:${terms.pattern('reply')}) (?:to|for) (.+)|^(?:${terms.pattern('sendTo')}|to) (.+)`, 'i'),
);

/** The recipient in a label such as "Draft reply to Kai". `firm` when the label also says that it is a draft. */
export function addressee(reading: Reading, label: string): { name: string; firm: boolean } | null {
  const [, drafted, plain] = addressed(reading.terms).exec(label.replace(/^[^\p{L}]+/u, '')) ?? [];
  const name = drafted ?? plain;
  return name ? { name, firm: drafted !== undefined } : null;
}

function startsWrapper(line: Line | undefined, quote: number): boolean {
  return line !== undefined && (line.role === 'fence' || line.quote > quote);
}

export function readHead(reading: Reading, from: number, limit: number): Head {
  const { lines } = reading;
  const { quote, indent } = reading.line(from);
  const fields: Field[] = [];
  // Other labels after a gap may be the body's own first lines, unless a fence, quote or more routing follows.
  let sure = { count: 0, to: from };
  for (let index = from, gap = false; index < limit; index += 1) {
    const line = reading.line(index);
    const isBodyHeading = line.role === 'heading';
    const below = line.role === 'rule' ? nextFilled(lines, index + 1, limit) : limit;
    const isRuleAboveHeading = below < limit && lines[below]?.role === 'heading';
    if (!line.content || isRuleAboveHeading) {
      gap = true;
      continue;
    }
    if (isBodyHeading)
      return {
        fields,
        opener: null,
        to: reading.terms.is(line.content, 'body', 'reply') ? index + 1 : sure.to,
      };
    if (startsWrapper(line, quote)) return { fields, opener: null, to: index };
    const found = line.quote === quote && line.indent >= indent ? fieldsOf(reading, line) : [];
    const [field] = found;
    if (!field || field.term === 'note' || field.term === 'grounding') break;
    if (isOneOf(field, 'body', 'reply') && !/^\S+@\S+$/.test(field.value))
      return { fields, opener: field, to: field.value ? index : index + 1 };
    const isAddress = isOneOf(field, ...ADDRESS_TERMS);
    if (isAddress && (gap || line.marker) && fields.some(({ term }) => term === field.term)) break;
    if (!isAddress && !(field.value && (field.bold || (field.term && !gap)))) break;
    const isSure =
      isAddress || (!gap && sure.count === fields.length && (field.term !== null || line.marker !== null));
    fields.push(...found);
    if (isSure) sure = { count: fields.length, to: index + 1 };
    gap = false;
  }
  return { fields: fields.slice(0, sure.count), opener: null, to: sure.to };
}
