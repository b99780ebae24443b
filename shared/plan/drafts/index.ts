import { isBlank, type Line } from '../lines';
import { renderInline } from '../markdown/inline';
import type { Found, Reading } from '../reading';
import type { Rich } from '../rich';
import type { Taken } from '../sections/read';
import { isContainer, type Region } from '../sections/region';
import { paragraphAfter } from '../sites';
import { readBox } from '../tasks/box';
import { renderWithTasks } from '../tasks/index';
import type { Draft } from '../types';
import { loneBlock } from './body';
import { marksOf, statusOf } from './marks';
import { readRouting } from './routing';
import type { DraftSpan } from './span';

function addDraft(reading: Reading, region: Region, span: DraftSpan, ownsHeading: boolean): Found<Draft> {
  const { body } = span;
  const title = ownsHeading ? region.label : '';
  const above = ownsHeading ? reading.lines.slice(region.from, span.from) : [];
  const { values, rest } = readRouting(reading, span, title, above);
  const marks = marksOf(reading, region, span, ownsHeading);
  const before = [...above, ...rest];
  const draw = (lines: Line[]): Rich[] =>
    renderWithTasks(
      { reading, region, unboxed: false },
      lines.filter((line) => line.index !== marks[0]?.line?.index && !reading.isNote(line)),
    );
  const first = reading.line(ownsHeading && region.heading ? region.heading.from : span.from);
  const opening = paragraphAfter(reading.line(body.to - 1), span.margin);
  return reading.add<Draft>(
    {
      type: 'draft',
      title: renderInline(title),
      ...values,
      bcc: null,
      hold: null,
      context: draw(before),
      body: body.text,
      bodyLines: { first: (body.rows[0] as Line).index + 1, last: (body.rows.at(-1) as Line).index + 1 },
      block: loneBlock(reading, body),
      remarks: draw(span.tail),
      state: marks[0]?.state ?? 'ready',
      status: statusOf(marks),
      line: first.index + 1,
    },
    {
      region,
      content: `${values.to ?? ''}\n${values.subject ?? ''}`,
      particulars: [values.cc, values.thread, body.text].join('\n'),
      site: {
        type: 'draft',
        body,
        cuts: marks.flatMap(({ cuts }) => cuts),
        opening,
        notes: reading.notesIn([...before, ...span.tail]),
        noteOpening: opening,
      },
    },
  );
}

/** A heading is a draft's own title when the section is about that draft and nothing else. */
function ownsHeading(reading: Reading, region: Region): boolean {
  const { lines } = reading;
  const [span, ...others] = region.drafts;
  if (!span || others.length > 0 || !region.heading || region.isIntro || reading.line(span.from).indent > 0)
    return false;
  const outside = [...lines.slice(region.from, span.from), ...lines.slice(span.to, region.to)].filter(
    (line) => !isBlank(line) && line.role !== 'rule',
  );
  const isOtherItem = (line: Line): boolean =>
    readBox(line.content, 0) !== null ||
    (line.marker !== null && region.kind !== 'drafts' && !reading.field(line));
  if (outside.some(isOtherItem)) return false;
  if (!isContainer(region)) return region.kind !== 'decisions';
  const isMarked = region.label !== region.heading.text;
  // "Status update" over nothing but a draft is its title, though the words alone make a briefing.
  const isTopic =
    region.kind === 'briefing' &&
    outside.length === 0 &&
    (region.parent?.kind === 'drafts' || region.match?.extent !== 'whole');
  return isMarked || isTopic;
}

export function takeDrafts(reading: Reading, region: Region, mayOwn: boolean): Taken {
  const owns = mayOwn && ownsHeading(reading, region);
  const drafts = region.drafts.map((span) => ({ span, found: addDraft(reading, region, span, owns) }));
  return {
    claims: drafts.map(({ span, found }) => ({
      from: owns ? region.from : span.from,
      to: span.to,
      nodes: [found.slot],
    })),
    owner: owns ? (drafts[0]?.found ?? null) : null,
  };
}
