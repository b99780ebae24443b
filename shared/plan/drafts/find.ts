import { isOneOf, isRouting, readField, type Field } from '../fields';
import { innerPrefix, isBlank, nextFilled, previousFilled, withContent, type Line } from '../lines';
import type { Reading } from '../reading';
import { readLineHeading } from '../sections/line-headings';
import { saysNone } from '../sections/none';
import { ancestorsOf, isContainer, type Region } from '../sections/region';
import type { Body } from '../sites';
import { readBox } from '../tasks/box';
import { readBody, readLabelledBody, withoutFirstRows } from './body';
import { bodyEnd, tailEnd, type Bounds } from './extent';
import { addressee, readHead, startsWrapper, type Head } from './head';
import type { DraftSpan } from './span';

/** Lines that a recogniser has looked at, and the draft in them if there was one. */
export interface Step {
  draft: DraftSpan | null;
  to: number;
}

type Recogniser = (reading: Reading, region: Region, line: Line) => Step | null;

const isWrapped = (body: Body): boolean => body.fence !== null || body.prefix.includes('>');

function greets({ terms }: Reading, text: string): boolean {
  const [first = ''] = text.split('\n', 1);
  return terms.starts(first, 'greeting') || /^.{1,24}(?:様|さま|さん|님)[,、]?$/.test(first.trim());
}

function span(
  reading: Reading,
  from: number,
  fields: Field[],
  body: Body,
  bounds: Bounds,
  margin: string,
): DraftSpan {
  const to = tailEnd(reading, body.to, bounds);
  const headEnd = body.fence?.from ?? body.rows[0]?.index;
  return {
    from,
    to,
    head: reading.lines.slice(from, headEnd),
    fields,
    body,
    tail: reading.lines.slice(body.to, to),
    margin,
  };
}

function spanUnder(
  reading: Reading,
  region: Region,
  first: Line,
  { fields, opener, to }: Head,
): DraftSpan | null {
  const { lines } = reading;
  const outside =
    first.quote > 0 ? first.text.slice(0, first.text.indexOf('>')) : first.text.slice(0, first.markerAt);
  if (opener?.value) {
    const { line } = opener;
    const bounds = {
      region,
      quote: line.quote,
      floor: line.indent + (line.marker && !line.quote ? 1 : 0),
      labelled: true,
    };
    const body = readLabelledBody(
      reading,
      opener,
      Math.max(bodyEnd(reading, line.index, bounds), line.index + 1),
    );
    return span(
      reading,
      first.index,
      fields,
      body,
      { ...bounds, floor: first.indent },
      line.marker && !line.quote ? innerPrefix(line) : outside,
    );
  }
  let from = nextFilled(lines, to, region.to);
  if (lines[from]?.role === 'rule') from = nextFilled(lines, from + 1, region.to);
  const start = lines[from];
  if (!start || from >= region.to) return null;
  const isInItem = first.marker !== null && !first.quote && start.indent > first.indent;
  if (first.marker && !isInItem && start.marker) return null;
  const bounds = { region, quote: first.quote, floor: first.indent + (isInItem ? 1 : 0) };
  const margin = isInItem ? innerPrefix(first) : outside;
  const body = readBody(reading, { from, to: bodyEnd(reading, from, bounds) }, margin.length);
  return body && span(reading, first.index, fields, body, { ...bounds, floor: first.indent }, margin);
}

/** Outside a drafts section, the same labels also head received mail and memos. */
function isOutgoing(reading: Reading, region: Region, { fields, opener }: Head, body: Body): boolean {
  const has = (...terms: Parameters<typeof isOneOf>[1][]): boolean =>
    fields.some((field) => isOneOf(field, ...terms) && field.value !== '');
  if (isOneOf(opener, 'reply'))
    return (
      has('sendTo', 'to', 'channel') ||
      region.kind === 'drafts' ||
      opener.label.includes(' ') ||
      !opener.value ||
      body.suffix !== '' ||
      body.text.split(' ').length > 5
    );
  if (has('sendTo')) return true;
  if (region.kind === 'drafts')
    return has('to', 'channel', 'thread') || (!has('from') && (has('subject') || opener !== null));
  const isBriefing = region.kind === 'briefing' && region.match?.kind !== 'drafts';
  if (has('received') || (has('from') && (isBriefing || !has('to') || !greets(reading, body.text))))
    return false;
  const isAddress = fields.some((field) => isOneOf(field, 'to') && /[@#]\w/.test(field.value));
  if (isAddress || (has('to', 'channel') && (has('subject') || opener !== null))) return true;
  return (
    (has('to', 'channel') || (has('subject') && !isBriefing)) &&
    (isWrapped(body) || greets(reading, body.text))
  );
}

/** Routing lines or a "Draft reply:" label, and then a body: a draft under any heading. */
const routed: Recogniser = (reading, region, line) => {
  if (
    !isOneOf(
      reading.field(line),
      'sendTo',
      'to',
      'channel',
      'subject',
      'thread',
      'from',
      'received',
      'reply',
      'body',
    )
  )
    return null;
  const head = readHead(reading, line.index, region.to);
  const draft = head.fields.length > 0 || head.opener ? spanUnder(reading, region, line, head) : null;
  if (draft && isOutgoing(reading, region, head, draft.body)) return { draft, to: draft.to };
  const addresses =
    head.fields.some(isRouting) && !head.fields.some((field) => isOneOf(field, 'from', 'received'));
  if (!draft && addresses && !line.marker) region.routing = head.fields;
  return head.fields.length > 0 ? { draft: null, to: Math.max(head.to, line.index + 1) } : null;
};

/** "**To Sam:** see you at ten" */
const addressed: Recogniser = (reading, region, line) => {
  const field = reading.field(line);
  const recipient = field && !field.term ? addressee(reading, field.label) : null;
  if (!field || !recipient || !(recipient.firm || region.kind === 'drafts')) return null;
  const head = {
    fields: [{ ...field, term: 'to' as const, value: recipient.name }],
    opener: field,
    to: line.index + 1,
  };
  const draft = spanUnder(reading, region, line, head);
  return draft && { draft, to: draft.to };
};

/** Routing lines at the top of a fence or quote that has none above it. */
function liftRouting(reading: Reading, body: Body): { fields: Field[]; body: Body } {
  const fields: Field[] = [];
  for (const [i, text] of (isWrapped(body) ? body.text.split('\n', 6) : []).entries()) {
    const field = readField(withContent(body.rows[i] as Line, text.trim()), reading.terms);
    if (
      !isOneOf(field, 'to', 'sendTo', 'channel', 'cc', 'subject') ||
      !field.value ||
      fields.some(({ term }) => term === field.term)
    )
      break;
    fields.push(field);
  }
  const rest = fields.length > 0 && withoutFirstRows(body, fields.length);
  return rest ? { fields, body: rest } : { fields: [], body };
}

/** Whether only labels, such as "**Context:**", stand between the heading and this line. */
function isFirstContent(reading: Reading, region: Region, line: Line): boolean {
  if (line.index - region.from > 20) return false;
  return reading.lines
    .slice(region.from, line.index)
    .every((above) => isBlank(above) || above.role === 'rule' || reading.field(above)?.bold);
}

function routingAhead(reading: Reading, region: Region, from: number): boolean {
  for (const line of reading.lines.slice(from, Math.min(region.to, from + 60))) {
    if (line.role === 'rule' || (region.heading?.level === 7 && readLineHeading(reading, line))) return false;
    const field = reading.field(line);
    if (isRouting(field) || isOneOf(field, 'reply', 'body')) return true;
  }
  return false;
}

/** A body with no routing of its own, where the heading, the front matter or a greeting says that it is a draft. */
const unrouted: Recogniser = (reading, region, line) => {
  const { terms, lines } = reading;
  const inherited = ancestorsOf(region).find(({ routing }) => routing.length > 0)?.routing ?? [];
  const isFirst = region.drafts.length === 0 && isFirstContent(reading, region, line);
  const isAddressedFile = inherited.length > 0 && region.isIntro && isFirst;
  const isSure = region.kind === 'drafts' || isAddressedFile;
  const isLikely =
    region.match?.kind === 'drafts' ||
    region.parent?.match?.kind === 'drafts' ||
    (inherited.length > 0 && region.typedBy === 'nothing') ||
    region.parent?.kind === 'drafts';
  const isLetter = region.isIntro && isFirst && reading.outline.headings.length <= 1;
  const isWrapper =
    startsWrapper(line, 0) &&
    !line.marker &&
    !line.content.startsWith('[!') &&
    (line.quote === 0 || !lines[line.index - 1]?.quote);
  const isGreeting = line.role === 'text' && line.contentAt === 0 && greets(reading, line.content);
  const isProse =
    line.role === 'text' &&
    line.contentAt === 0 &&
    isFirst &&
    (isAddressedFile || !isContainer(region) || terms.is(region.label, 'reply')) &&
    !/^[|<:]/.test(line.content) &&
    !reading.field(line)?.bold &&
    !readLineHeading(reading, line) &&
    !readBox(line.content, 0);
  const isQuotedSource =
    terms.is(region.label, 'aside', 'received', 'grounding') ||
    (isOneOf(reading.field(previousFilled(lines, line.index)), 'aside', 'received', 'grounding', 'from') &&
      !reading.field(previousFilled(lines, line.index))?.value);
  if (
    !(isWrapper || isGreeting || (isProse && isSure)) ||
    isQuotedSource ||
    (region.kind === 'tasks' && !isWrapper)
  )
    return null;
  if (!isSure && !isLikely && !(isLetter && isGreeting) && line.role !== 'fence') return null;
  if (
    routingAhead(reading, region, line.index + 1) &&
    (isProse || region.drafts.length === 0) &&
    !isContainer(region)
  )
    return null;
  if (
    isProse &&
    !isGreeting &&
    (saysNone(line.content, terms) || routingAhead(reading, region, line.index + 1))
  )
    return null;

  const bounds = {
    region,
    quote: 0,
    floor: line.indent,
    single: isWrapper && (isContainer(region) || !isFirst || !isSure),
  };
  const whole = readBody(
    reading,
    { from: line.index, to: bodyEnd(reading, line.index, bounds) },
    line.indent,
  );
  if (!whole) return null;
  const { fields, body } = liftRouting(reading, whole);
  const isMail = fields.some((field) => isOneOf(field, 'to', 'sendTo')) && fields.length > 1;
  const isCode = !/^(|text|txt|plain|plaintext|markdown|md|slack|mrkdwn|email)$/i.test(
    body.fence?.info ?? '',
  );
  const holdsPlan =
    isGreeting &&
    !isSure &&
    !isLikely &&
    body.rows.some((row) => readBox(row.content, 0) || readLineHeading(reading, row));
  if (holdsPlan || (!isSure && !isMail && (isCode || !(isLikely || isGreeting)))) return null;
  const draft = span(
    reading,
    line.index,
    [...fields, ...inherited],
    body,
    bounds,
    line.text.slice(0, line.text.search(/\S/)),
  );
  return { draft: { ...draft, head: [] }, to: draft.to };
};

const RECOGNISERS = [routed, addressed, unrouted];

export function findDraftAt(reading: Reading, region: Region, index: number): Step | null {
  for (const recognise of RECOGNISERS) {
    const step = recognise(reading, region, reading.line(index));
    if (step) return step;
  }
  return null;
}
