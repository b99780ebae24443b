import { continuesLine } from '../../blocks/inline/plain';
import type { Source } from '../../blocks/source';
import { ADDRESS_TERMS, isOneOf, readField, type Field } from '../../outline/fields';
import { nextFilled, withContent, type Line } from '../../outline/lines';
import { addressee } from './addressee';
import { classOf, isClass } from './classes';
import { stepFrom } from './reach';

/** The labelled lines above a body. */
export interface Head {
  fields: Field[];
  /** A "Body:" or "Draft reply:" label; the body starts behind it or under it. */
  opener: Field | null;
  /** The line after the head; the opener's own line when the body starts there. */
  to: number;
}

/** "**To:** Kai | **Subject:** Lunch" is two fields. */
function fieldsOf(source: Source, line: Line | undefined): Field[] {
  const field = source.field(line);
  if (!field) return [];
  const [value = '', ...parts] = field.value.split(/\s(?:[|·•—]\s+)?(?=\*\*[^*]{1,24}(?::\*\*|\*\*:))/);
  const more = parts.map((part) => readField(withContent(field.line, part), source.terms));
  return more.length > 0 && more.every((next) => isOneOf(next, ...ADDRESS_TERMS))
    ? [{ ...field, value }, ...more.map((next) => ({ ...(next as Field), line: field.line }))]
    : [field];
}

/** A label such as "To Sam:" is both the routing and the opener. */
export function headOfLabel(source: Source, opener: Field, fields: Field[] = []): Head {
  const recipient = opener.term ? null : addressee(source, opener.label);
  return {
    fields: recipient ? [...fields, { ...opener, term: 'to', value: recipient.name }] : fields,
    opener,
    to: opener.line.index + (opener.value ? 0 : 1),
  };
}

/** A long value that goes on in the next line. */
function wraps(above: Line | undefined, line: Line): boolean {
  if (!above || above.content.length < 60 || line.marker) return false;
  return (
    continuesLine(above.content, line.content) ||
    above.content.split('(').length > above.content.split(')').length
  );
}

/** A bare "Subject:" has its value on the one line below it, which may be fenced. A "Body:" label must follow. */
function withValueBelow(source: Source, line: Line): { field: Field; to: number } | null {
  const { lines } = source;
  const field = source.field(line);
  const first = lines[nextFilled(lines, line.index + 1)];
  if (!isOneOf(field, 'subject') || field.value || !first) return null;
  const to = stepFrom(source, first.index);
  const value = first.role === 'fence' ? to - first.index === 3 && lines[first.index + 1] : first;
  const isOverBody = isClass(source, lines[nextFilled(lines, to)], 'opener', 'greeting');
  return value && isOverBody ? { field: { ...field, value: value.content }, to } : null;
}

const namesBody = ({ terms }: Source, line: Line | undefined): boolean =>
  line?.role === 'heading' && terms.is(line.content, 'body', 'reply');

/**
 * Reads from a routing line to where the body starts. A label that we do not know may be the body's own first
 * line, so it joins the head only when it is stacked with the routing, or when a body plainly starts below it.
 */
export function readHead(source: Source, first: Line): Head {
  const { lines } = source;
  const fields: Field[] = [];
  let sure: Head = { fields: [], opener: null, to: first.index };
  let isStacked = true;
  for (let index = first.index; index < lines.length; index += 1) {
    const line = source.line(index);
    const kind = classOf(source, line);
    const below = kind === 'rule' || kind === 'blank' ? lines[nextFilled(lines, index + 1)] : undefined;
    if (kind === 'blank' || namesBody(source, below)) {
      if (isStacked && below && !isClass(source, below, 'heading'))
        sure = { ...sure, fields: [...fields], to: index };
      isStacked = false;
      continue;
    }
    if (namesBody(source, line)) return { fields, opener: null, to: index + 1 };
    if (line.indent < first.indent) break;
    if (kind === 'opener') return headOfLabel(source, source.field(line) as Field, fields);
    if (isClass(source, line, 'enclosed', 'greeting', 'marker') || isClass(source, below, 'greeting'))
      return { fields, opener: null, to: index };

    const apart = kind === 'routing' ? withValueBelow(source, line) : null;
    if (apart) {
      fields.push(apart.field);
      sure = { fields: [...fields], opener: null, to: apart.to };
      index = apart.to - 1;
      continue;
    }
    const found = isClass(source, line, 'routing', 'state', 'remark', 'field') ? fieldsOf(source, line) : [];
    const [field] = found;
    const isWrapped = !field && kind === 'text' && wraps(lines[index - 1], line);
    const isRepeat =
      kind === 'routing' && (!isStacked || line.marker) && fields.some(({ term }) => term === field?.term);
    const isSetOut = field?.value && (field.bold || isStacked);
    const isLabel = kind === 'routing' ? field : isSetOut;
    if (isRepeat || field?.term === 'grounding' || !(isLabel || isWrapped)) break;
    fields.push(...found);
    if (kind === 'routing') isStacked = true;
    const isFamiliar = kind !== 'field' || field?.term || line.marker;
    const isKnown = kind === 'routing' || (sure.to >= index - 1 && isFamiliar);
    if (isKnown && (!isWrapped || sure.to === index))
      sure = { fields: [...fields], opener: null, to: index + 1 };
  }
  return sure;
}
