import { isOneOf, unadorned, type Field, type FieldTerm } from '../fields';
import { isBlank, withContent, type Line } from '../lines';
import { renderInline } from '../markdown/inline';
import type { Found, Reading } from '../reading';
import type { Taken } from '../sections/read';
import { ancestorsOf, isContainer, type Region } from '../sections/region';
import { cutOfLine, paragraphAfter, shifted } from '../sites';
import { readBox } from '../tasks/box';
import { withoutCuts } from '../tasks/done-mark';
import { renderWithTasks } from '../tasks/index';
import type { Draft } from '../types';
import { loneBlock } from './body';
import { addressee } from './head';
import type { DraftSpan } from './span';
import { readHeadingState, readStateField, readStateMark, type StateMark } from './state';

const RECIPIENT = /[\w.+-]+@[\w-]+(?:\.[\w-]+)+|(?<![\w&])[#@](?!\d+\b)[\w.-]*\w/;

/** The first field for each value that the card shows by itself. */
function routingOf({ fields }: DraftSpan): Record<'to' | 'cc' | 'subject' | 'thread', Field | undefined> {
  const first = (...terms: FieldTerm[]): Field | undefined =>
    fields.find((field) => isOneOf(field, ...terms) && field.value);
  const [person, channel] = [first('sendTo', 'to'), first('channel')];
  // "Channel: email" names a medium, while "Channel: #ops" beside "To: Kai" is where the message goes.
  const to =
    channel && (!person || (/#\w/.test(channel.value) && !/[#@]\w/.test(person.value))) ? channel : person;
  return { to, cc: first('cc'), subject: first('subject'), thread: first('thread') };
}

function marksOf(
  reading: Reading,
  region: Region,
  span: DraftSpan,
  ownsHeading: boolean,
): (StateMark & { line?: Line })[] {
  const { terms, lines } = reading;
  const fields = new Set([
    ...span.tail.flatMap((line) =>
      line.marker && line.indent > span.margin.length ? [] : (reading.field(line) ?? []),
    ),
    ...span.fields,
  ]);
  const marks = [...fields].flatMap((field): (StateMark & { line?: Line })[] => {
    const { line } = field;
    const state = readStateField(field, terms);
    if (state) return [{ ...state, cuts: [cutOfLine(lines, line)], line }];
    const mark =
      isOneOf(field, 'sendTo', 'to', 'channel') && line.content.endsWith(field.value)
        ? readStateMark(field.value, terms)
        : null;
    return mark
      ? [
          {
            ...mark,
            cuts: shifted(mark.cuts, line.start + line.contentAt + line.content.length - field.value.length),
          },
        ]
      : [];
  });
  const { heading } = region;
  const inHeading = ownsHeading && heading && readHeadingState(heading.text, terms);
  if (inHeading)
    marks.push({
      ...inHeading,
      cuts: shifted(inHeading.cuts, reading.line(heading.from).start + heading.textAt),
    });
  const isFiled = ancestorsOf(region).some(
    ({ kind, typedBy, label }) =>
      kind === 'completed' && typedBy === 'vocabulary' && terms.within(label, 'sent'),
  );
  return marks.length === 0 && isFiled ? [{ state: 'sent', status: null, cuts: [] }] : marks;
}

function addDraft(
  reading: Reading,
  region: Region,
  span: DraftSpan,
  from: number,
  ownsHeading: boolean,
): Found<Draft> {
  const { terms, lines } = reading;
  const { body } = span;
  const routing = routingOf(span);
  const shown = new Set(Object.values(routing));
  const valueOf = (field: Field | undefined): string | null =>
    field
      ? unadorned(
          field === routing.to
            ? withoutCuts(field.value, readStateMark(field.value, terms)?.cuts ?? [])
            : field.value,
        )
      : null;
  const marks = marksOf(reading, region, span, ownsHeading);
  const [mark] = marks;
  const isLeftOver = (line: Line): boolean => line !== mark?.line && !reading.isNote(line);
  const isBareLabel = (line: Line): boolean =>
    line.role === 'heading' || (isOneOf(reading.field(line), 'body', 'reply') && !/[(\d]/.test(line.content));
  const head = span.head.flatMap((line) => {
    const fields = span.fields.filter((field) => field.line === line);
    if (!fields.some((field) => shown.has(field)))
      return line.role === 'rule' || isBareLabel(line) || !line.content
        ? []
        : [withContent(line, line.content)];
    return fields
      .filter((field) => !shown.has(field))
      .map((field) => withContent(line, `**${field.label}:** ${field.value}`));
  });
  const before = [...lines.slice(from, span.from), ...head];
  const scope = { reading, region, unboxed: false };
  const sender = span.fields.find((field) => isOneOf(field, 'from'))?.value;
  const to =
    valueOf(routing.to) ??
    (sender && unadorned(sender)) ??
    (ownsHeading
      ? (RECIPIENT.exec(region.label)?.[0] ??
        addressee(reading, unadorned(region.label))?.name.replace(/\s*(?:[—–(:]| - ).*/, ''))
      : null) ??
    null;
  const subject = valueOf(routing.subject);
  const last = reading.line(body.to - 1);
  const first = ownsHeading && region.heading ? reading.line(region.heading.from) : reading.line(from);
  return reading.add<Draft>(
    {
      type: 'draft',
      title: ownsHeading ? renderInline(region.label) : [],
      to,
      cc: valueOf(routing.cc),
      subject,
      thread: valueOf(routing.thread),
      context: renderWithTasks(scope, before.filter(isLeftOver)),
      body: body.text,
      bodyLines: { first: (body.rows[0] as Line).index + 1, last: (body.rows.at(-1) as Line).index + 1 },
      block: loneBlock(reading, body),
      remarks: renderWithTasks(scope, span.tail.filter(isLeftOver)),
      state: mark?.state ?? 'ready',
      status:
        [
          ...new Set(marks.flatMap(({ status, line }, i) => (status && (i === 0 || !line) ? [status] : []))),
        ].join(' · ') || null,
      line: first.index + 1,
    },
    {
      region,
      content: `${to ?? ''}\n${subject ?? ''}`,
      particulars: [valueOf(routing.cc), valueOf(routing.thread), body.text].join('\n'),
      site: {
        type: 'draft',
        anchor: first.start,
        body,
        cuts: marks.flatMap(({ cuts }) => cuts),
        opening: paragraphAfter(last, span.margin),
        notes: reading.notesIn([...before, ...span.tail]),
        noteOpening: paragraphAfter(last, span.margin),
      },
    },
  );
}

/** A heading is a draft's own title when the section is about that draft and nothing else. */
function ownsHeading(reading: Reading, region: Region, [span, ...others]: DraftSpan[]): boolean {
  if (!span || others.length > 0 || !region.heading || region.isIntro || reading.line(span.from).indent > 0)
    return false;
  const outside = [
    ...reading.lines.slice(region.from, span.from),
    ...reading.lines.slice(span.to, region.to),
  ].filter((line) => !isBlank(line) && line.role !== 'rule');
  if (
    outside.some(
      (line) => readBox(line.content, 0) || (line.marker && region.kind !== 'drafts' && !reading.field(line)),
    )
  )
    return false;
  if (!isContainer(region)) return region.kind !== 'decisions';
  if (region.label !== region.heading.text) return true;
  return (
    region.kind === 'briefing' &&
    outside.length === 0 &&
    (region.parent?.kind === 'drafts' || region.match?.extent === 'words')
  );
}

export function takeDrafts(reading: Reading, region: Region, mayOwn: boolean): Taken {
  const owns = mayOwn && ownsHeading(reading, region, region.drafts);
  let owner: Found | null = null;
  const claims = region.drafts.map((span) => {
    const from = owns ? region.from : span.from;
    const found = addDraft(reading, region, span, from, owns);
    if (owns) owner = found;
    return { from, to: span.to, nodes: [found.slot] };
  });
  return { claims, owner };
}
