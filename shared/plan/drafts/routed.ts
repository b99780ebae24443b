import { ADDRESS_TERMS, isOneOf, isRouting, type FieldTerm } from '../fields';
import { indentOf, innerPrefix, nextFilled, type Line } from '../lines';
import type { Reading } from '../reading';
import { inheritedRouting, type Region } from '../sections/region';
import type { Body } from '../sites';
import { isEnclosed, liftRouting, readBody, readLabelledBody } from './body';
import { bodyEnd } from './extent';
import { addressee, readHead, type Head } from './head';
import { greets, withTail, type DraftSpan, type Recogniser } from './span';

type PlacedBody = Pick<DraftSpan, 'body' | 'margin'> & { from: number };

/** Any label of a head may come first, except Cc. */
const OPENING_TERMS: FieldTerm[] = [
  ...ADDRESS_TERMS.filter((term) => term !== 'cc'),
  'received',
  'reply',
  'body',
];

const isItem = (line: Line): boolean => line.marker !== null && line.quote === 0;

function bodyBehindLabel(reading: Reading, region: Region, first: Line, { opener }: Head): PlacedBody | null {
  if (!opener?.value) return null;
  const { line } = opener;
  const bounds = { region, quote: line.quote, floor: line.indent + Number(isItem(line)), labelled: true };
  const body = readLabelledBody(reading, opener, bodyEnd(reading, line.index, bounds));
  return { from: line.index, body, margin: isItem(line) ? innerPrefix(line) : indentOf(first) };
}

function bodyBelow(reading: Reading, region: Region, first: Line, { to }: Head): PlacedBody | null {
  const { lines } = reading;
  let from = nextFilled(lines, to, region.to);
  if (lines[from]?.role === 'rule') from = nextFilled(lines, from + 1, region.to);
  const start = lines[from];
  if (!start || from >= region.to) return null;
  const isInItem = isItem(first) && start.indent > first.indent;
  if (first.marker && !isInItem && start.marker) return null;
  const bounds = { region, quote: first.quote, floor: first.indent + Number(isInItem) };
  const margin = isInItem ? innerPrefix(first) : indentOf(first);
  const body = readBody(reading, { from, to: bodyEnd(reading, from, bounds) }, margin.length);
  return body && { from, body, margin };
}

function spanUnder(reading: Reading, region: Region, first: Line, head: Head): DraftSpan | null {
  const placed = bodyBehindLabel(reading, region, first, head) ?? bodyBelow(reading, region, first, head);
  if (!placed) return null;
  const lifted =
    head.fields.length > 0
      ? liftRouting(reading, placed.body, head.fields)
      : { fields: inheritedRouting(region), body: placed.body };
  const draft = {
    ...lifted,
    from: first.index,
    head: reading.lines.slice(first.index, placed.from),
    margin: placed.margin,
  };
  return withTail(reading, draft, { region, quote: first.quote, floor: first.indent });
}

/** Outside a drafts section, the same labels also head received mail and memos. */
function isOutgoing(reading: Reading, region: Region, { fields, opener }: Head, body: Body): boolean {
  const has = (...terms: FieldTerm[]): boolean =>
    fields.some((field) => isOneOf(field, ...terms) && field.value !== '');
  const isSource = reading.terms.is(region.label, 'aside', 'received');
  const isAmongDrafts = region.kind === 'drafts' || (region.parent?.kind === 'drafts' && !isSource);
  if (has('sendTo') || (isAmongDrafts && has('to', 'channel', 'thread'))) return true;
  // "Draft: ready" is a status.
  if (isOneOf(opener, 'reply'))
    return (
      isAmongDrafts ||
      has('to', 'channel') ||
      opener.label.includes(' ') ||
      !opener.value ||
      body.suffix !== '' ||
      body.text.split(' ').length > 5
    );
  if (isAmongDrafts) return !has('from') && (has('subject') || opener !== null);

  const isLetter = greets(reading, body.text);
  const isReport = region.kind === 'briefing' && !region.match?.hintsAtDraft;
  if (has('received') || (has('from') && (isReport || !has('to') || !isLetter))) return false;
  if (fields.some((field) => isOneOf(field, 'to') && /[@#]\w/.test(field.value))) return true;
  if (has('to', 'channel')) return has('subject') || opener !== null || isEnclosed(body) || isLetter;
  return has('subject') && (isLetter || (isEnclosed(body) && !isReport));
}

/** With "## Subject" and "## Body" below, what stands under the routing is not the message. */
function bodyHeadingFollows({ outline, terms }: Reading, region: Region): boolean {
  const next = outline.headings.findIndex(({ from }) => from === region.to);
  const [first, second] =
    next < 0
      ? []
      : outline.headings.slice(next, next + 2).map(({ text }) => terms.which(text, ['subject', 'body']));
  return first === 'subject' && second === 'body';
}

/** Routing lines or a "Draft reply:" label, and then a body: a draft under any heading. */
export const routedDraft: Recogniser = (reading, region, line) => {
  if (!isOneOf(reading.field(line), ...OPENING_TERMS)) return null;
  const head = readHead(reading, line.index, region.to);
  const hasBodyHere =
    head.opener !== null || (head.fields.length > 0 && !bodyHeadingFollows(reading, region));
  const draft = hasBodyHere ? spanUnder(reading, region, line, head) : null;
  if (draft && isOutgoing(reading, region, head, draft.body)) return { draft, to: draft.to };
  const isReceived = head.fields.some((field) => isOneOf(field, 'from', 'received'));
  if (!draft && head.fields.some(isRouting) && !isReceived && !line.marker) region.routing = head.fields;
  return head.fields.length > 0 ? { draft: null, to: Math.max(head.to, line.index + 1) } : null;
};

/** "**To Sam:** see you at ten" */
export const addressedDraft: Recogniser = (reading, region, line) => {
  const field = reading.field(line);
  const recipient = field && !field.term ? addressee(reading, field.label) : null;
  if (!field || !recipient || !(recipient.firm || region.kind === 'drafts')) return null;
  const fields = [{ ...field, term: 'to' as const, value: recipient.name }];
  const draft = spanUnder(reading, region, line, { fields, opener: field, to: line.index + 1 });
  return draft && { draft, to: draft.to };
};
