import { wordCount } from '../../blocks/inline/wording';
import { readLineHeading } from '../../blocks/line-headings';
import { ancestorsOf, realEndOf, realRegionOf, type Region, type Regions } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { ADDRESS_TERMS, isOneOf, isRouting, type Field, type FieldTerm } from '../../outline/fields';
import { indentOf, innerPrefix, isBlank, nextFilled, previousFilled, type Line } from '../../outline/lines';
import { addressee } from './addressee';
import { readBody, readLabelledBody } from './body';
import { boundsFrom, enclosureAt, type Bounded } from './bounds';
import { classOf, isClass, markerOn } from './classes';
import { draftOf, type DraftCandidate } from './draft';
import { leaves, proseEnd, reachOf, stepFrom, type Bounds } from './extent';
import { headOfLabel, readHead, type Head } from './head';

/** The routing of a file that is one draft. */
function frontMatterRouting({ outline, terms }: Source): Field[] {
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

function linesAbove({ lines }: Source, { index }: Line): number {
  let count = 0;
  while (lines[index - count - 1]?.role === 'text') count += 1;
  return count;
}

/** Goes through a file once, and lists each place where a message may start. */
class DraftScan {
  readonly found: DraftCandidate[] = [];
  readonly #source: Source;
  readonly #regions: Regions;
  /** Routing with no body of its own, which addresses the drafts below it. */
  readonly #routing = new Map<Region, Field[]>();
  /** The regions whose first paragraph has been met. */
  readonly #begun = new Set<Region>();

  constructor(source: Source, regions: Regions) {
    this.#source = source;
    this.#regions = regions;
    this.#routing.set(regions.all[0] as Region, frontMatterRouting(source));
    for (let index = 0; index < source.lines.length;) index = this.#lookAt(source.line(index));
  }

  /** Returns the next line to look at. */
  #lookAt(line: Line): number {
    const source = this.#source;
    const kind = classOf(source, line);
    const next = stepFrom(source, line.index);
    if (kind === 'blank' || kind === 'heading' || kind === 'comment') return next;
    const region = this.#regions.at(line.index);
    // What follows a rule starts afresh.
    if (kind === 'rule') {
      this.#begun.delete(region);
      return next;
    }
    if (line.index < region.from) return next;
    if (this.#readSubject(line, region)) return region.to;
    const field = source.field(line);
    if (kind === 'routing') return this.#headed(line, readHead(source, line), region);
    if (field && (kind === 'opener' || (kind === 'field' && !field.term && addressee(source, field.label))))
      return this.#headed(line, headOfLabel(source, field), region);

    const isFirst =
      !this.#begun.has(region) && !(field?.bold && kind !== 'box') && !/^([*_])[^*_].*\1$/.test(line.content);
    if (isFirst) this.#begun.add(region);
    if (kind === 'enclosed') return this.#enclosed(line, region);
    const isSpoken = !line.marker && /^[*_]?["“「]/.test(line.content);
    if (isSpoken) return this.#bare(line, region)?.body.suffix ? (this.found.at(-1)?.to ?? next) : next;
    if (kind === 'greeting' || markerOn(source, line) === 'start')
      return this.#bare(line, region)?.to ?? next;
    // Prose may hold a better candidate, so the scan goes on inside it.
    if (isFirst && !line.marker && !/^[|<]/.test(line.content) && kind !== 'box') this.#bare(line, region);
    return next;
  }

  /** The line under a "Subject" heading is routing for the sections beside it. */
  #readSubject(line: Line, { parent, name }: Region): boolean {
    const { terms } = this.#source;
    if (!parent || line.role !== 'text' || wordCount(name) > 3 || !terms.ends(name, 'subject')) return false;
    const subject = {
      line,
      label: name,
      term: 'subject',
      value: line.content,
      valueAt: line.contentAt,
      bold: false,
    } as const;
    this.#routing.set(parent, [subject, ...this.#inherited(parent)]);
    return true;
  }

  #inherited(region: Region): Field[] {
    return (
      ancestorsOf(region)
        .map((above) => this.#routing.get(above))
        .find((fields) => fields?.length) ?? []
    );
  }

  /** With "Subject" and "Body" as the next headings, what stands under the routing is not the message. */
  #bodyIsFurtherDown(region: Region): boolean {
    const { all } = this.#regions;
    const next = all.indexOf(this.#regions.at(realEndOf(realRegionOf(region))));
    const { terms } = this.#source;
    return terms.is(all[next]?.name ?? '', 'subject') && terms.is(all[next + 1]?.name ?? '', 'body');
  }

  #headed(first: Line, head: Head, region: Region): number {
    const hasBody = head.opener !== null || !this.#bodyIsFurtherDown(region);
    const draft = hasBody ? headedDraft(this.#source, first, head, region, this.#inherited(region)) : null;
    if (draft) {
      this.found.push(draft);
      this.#begun.add(region);
      // Labels over mere prose head memos and received mail too, and a draft may follow in their lines.
      return ['prose', 'label'].includes(draft.boundedBy)
        ? Math.max(head.to, first.index + 1, draft.opener ? draft.opener.line.index + 1 : 0)
        : draft.to;
    }
    const isReceived = head.fields.some((field) => isOneOf(field, 'from', 'received'));
    if (head.fields.some(isRouting) && !isReceived && !first.marker)
      this.#routing.set(region, [...head.fields, ...this.#inherited(region)]);
    return Math.max(head.to, first.index + 1);
  }

  #enclosed(line: Line, region: Region): number {
    const block = enclosureAt(this.#source, line.index);
    if (!line.marker || line.quote > 0) this.#add(line, { by: 'enclosure', ...block }, block.to, region);
    return block.to;
  }

  #bare(line: Line, region: Region): DraftCandidate | null {
    const { reach, ...bounded } = boundsFrom(this.#source, line.index, {
      region,
      floor: line.indent,
      above: 0,
    });
    // A letter or an enclosure further down is met in its turn.
    return bounded.from === line.index || bounded.by === 'markers'
      ? this.#add(line, bounded, reach, region)
      : null;
  }

  #add(line: Line, bounded: Bounded, reach: number, region: Region): DraftCandidate | null {
    const source = this.#source;
    const body = readBody(source, bounded, line.indent);
    if (!body) return null;
    const lead = this.#leadIn(line, region);
    const draft = draftOf(source, {
      first: lead && !readLineHeading(source, lead) && bounded.by === 'enclosure' ? lead : line,
      region,
      head: null,
      lead,
      bounded,
      body,
      room: { from: bounded.from, to: reach },
      bounds: { region, floor: line.indent, above: 0 },
      inherited: this.#inherited(region),
      margin: indentOf(line),
    });
    this.found.push(draft);
    return draft;
  }

  /** "2. **Reply to Kai**" or "For Sam:" above a body says what it is. */
  #leadIn(line: Line, region: Region): Line | null {
    const source = this.#source;
    const above = previousFilled(source.lines, line.index);
    const taken = this.found.findLast(({ boundedBy }) => boundedBy !== 'prose')?.to ?? 0;
    if (
      !above ||
      !isClass(source, above, 'text', 'field', 'remark') ||
      above.index < Math.max(taken, region.heading?.from ?? 0)
    )
      return null;
    return (above.marker && above.indent < line.indent) || /(?:[:：]|\*\*)$/.test(above.content)
      ? above
      : null;
  }
}

const isItem = (line: Line): boolean => line.marker !== null;

function headedDraft(
  source: Source,
  first: Line,
  head: Head,
  region: Region,
  inherited: Field[],
): DraftCandidate | null {
  const { lines } = source;
  const { opener } = head;
  const common = { first, region, head, lead: null, inherited };
  if (opener?.value) {
    const { line } = opener;
    const bounds: Bounds = {
      region,
      floor: line.indent + Number(isItem(line)),
      above: linesAbove(source, line),
    };
    const reach = reachOf(source, line.index, bounds);
    const bounded = { by: 'label', from: line.index, to: proseEnd(source, line.index, reach, true) } as const;
    const body = readLabelledBody(source, opener, bounded.to);
    const margin = isItem(line) ? innerPrefix(line) : indentOf(first);
    return draftOf(source, {
      ...common,
      bounded,
      body,
      room: bounded,
      bounds: { ...bounds, floor: first.indent },
      margin,
    });
  }
  let from = nextFilled(lines, head.to);
  if (lines[from]?.role === 'rule') from = nextFilled(lines, from + 1);
  const start = lines[from];
  if (!start || isBlank(start)) return null;
  const isInItem = isItem(first) && start.indent > first.indent;
  const bounds: Bounds = { region, floor: first.indent + Number(isInItem), above: 0 };
  const isOther =
    isClass(source, start, 'routing', 'state', 'note', 'tag') ||
    (isItem(first) && !isInItem && isItem(start) && !start.quote);
  if (isOther || leaves(source, start, bounds)) return null;

  const { reach, ...bounded } = boundsFrom(source, from, bounds);
  // Prose between the routing and a "Draft:" label is for the user.
  const below = lines[nextFilled(lines, reach)];
  if (
    !opener &&
    bounded.by !== 'letter' &&
    below &&
    classOf(source, below) === 'opener' &&
    !leaves(source, below, bounds)
  ) {
    const label = source.field(below) as Field;
    const isOwn =
      label.term !== null &&
      (bounded.by === 'prose' ||
        source.terms.ends(previousFilled(lines, bounded.from)?.content ?? '', 'source'));
    if (isOwn) return headedDraft(source, first, headOfLabel(source, label, head.fields), region, inherited);
  }
  const margin = isInItem ? innerPrefix(first) : indentOf(first);
  const body = readBody(source, bounded, margin.length);
  const room = { from, to: reach };
  return (
    body &&
    draftOf(source, { ...common, bounded, body, room, bounds: { ...bounds, floor: first.indent }, margin })
  );
}

/** Every head with a body, fence, quote, letter and first paragraph, in the file's order. They may overlap. */
export function draftCandidates(source: Source, regions: Regions): DraftCandidate[] {
  return new DraftScan(source, regions).found;
}
