import { readLineHeading } from '../../blocks/line-headings';
import { realEndOf, realRegionOf, type Region, type Regions } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { indentOf, previousFilled, type Line } from '../../outline/lines';
import { addressee } from './addressee';
import { readBody } from './body';
import { boundsFrom, enclosureAt, OPENS_QUOTATION, type Bounded } from './bounds';
import { classOf, isClass, markerOn, type LineClass, ITALIC } from './classes';
import { draftOf, type DraftCandidate } from './draft';
import { HandedDown } from './handed-down';
import { headOfLabel, readHead, type Head } from './head';
import { headedDraft } from './headed';
import { stepFrom } from './reach';

/** Goes through a file once, and lists each place where a message may start. Each step returns the next line to look at. */
class DraftScan {
  readonly found: DraftCandidate[] = [];
  readonly #source: Source;
  readonly #regions: Regions;
  readonly #routing: HandedDown;
  readonly #mayHoldProse: (region: Region) => boolean;
  /** True while only labels have been seen since the last heading or rule. */
  #isAtStart = true;

  constructor(source: Source, regions: Regions, mayHoldProse: (region: Region) => boolean) {
    this.#source = source;
    this.#regions = regions;
    this.#routing = new HandedDown(source, regions.all[0] as Region);
    this.#mayHoldProse = mayHoldProse;
    let index = 0;
    for (const region of regions.all) {
      this.#isAtStart = index <= region.from;
      if (this.#isAtStart) this.#routing.enter(region);
      index = this.#isAtStart && this.#routing.takeSection(region) ? region.to : Math.max(index, region.from);
      while (index < region.to) index = this.#lookAt(source.line(index), region) ?? stepFrom(source, index);
    }
  }

  #lookAt(line: Line, region: Region): number | undefined {
    const source = this.#source;
    const kind = classOf(source, line);
    if (kind === 'blank' || kind === 'comment') return undefined;
    const head = this.#headAt(line, kind);
    if (head) return this.#headed(line, head, region);

    if (line.content.startsWith('|')) this.#routing.takeRow(region, line);
    const wasAtStart = this.#isAtStart;
    const isLabel = source.field(line)?.bold === true || ITALIC.test(line.content);
    this.#isAtStart = kind === 'rule' || (wasAtStart && isLabel);
    if (kind === 'enclosed') return this.#enclosed(line, region);
    if (line.marker || kind === 'rule') return undefined;
    if (kind === 'greeting' || markerOn(source, line) === 'start') return this.#bare(line, region)?.to;
    if (OPENS_QUOTATION.test(line.content)) {
      const draft = this.#bare(line, region);
      return draft?.body.suffix ? draft.to : undefined;
    }
    const opensProse = wasAtStart && !isLabel && kind !== 'box' && !/^[|<]/.test(line.content);
    // Prose may hold a better candidate, so the scan goes on inside it.
    if (opensProse && (this.#mayHoldProse(region) || this.#routing.to(region).length > 0))
      this.#bare(line, region);
    return undefined;
  }

  #headAt(line: Line, kind: LineClass): Head | null {
    const source = this.#source;
    if (kind === 'routing') return readHead(source, line);
    const field = kind === 'opener' || kind === 'field' ? source.field(line) : null;
    const isAddressed = field !== null && !field.term && addressee(source, field.label) !== null;
    return field && (kind === 'opener' || isAddressed) ? headOfLabel(source, field) : null;
  }

  /** With "Subject" and "Body" as the next headings, what stands under the routing is not the message. */
  #bodyIsFurtherDown(region: Region): boolean {
    const next = this.#regions.at(realEndOf(realRegionOf(region)));
    const { terms } = this.#source;
    return terms.is(next.name, 'subject') && terms.is(this.#regions.at(next.to).name, 'body');
  }

  #headed(first: Line, head: Head, region: Region): number {
    const hasBody = head.opener !== null || !this.#bodyIsFurtherDown(region);
    const draft = hasBody
      ? headedDraft(this.#source, { first, head, region, inherited: this.#routing.to(region) })
      : null;
    const afterHead = Math.max(head.to, (draft?.opener?.line ?? first).index + 1);
    if (!draft) {
      this.#routing.takeHead(region, first, head);
      return afterHead;
    }
    this.found.push(draft);
    this.#isAtStart = false;
    // Labels over plain prose may be a memo or received mail, so the scan goes on inside it for a real draft.
    return draft.boundedBy === 'prose' || draft.boundedBy === 'label' ? afterHead : draft.to;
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
    // A letter, fence or quote further down is left for the scan to reach.
    return bounded.from === line.index || bounded.by === 'markers'
      ? this.#add(line, bounded, reach, region)
      : null;
  }

  #add(line: Line, bounded: Bounded, reach: number, region: Region): DraftCandidate | null {
    const source = this.#source;
    const body = readBody(source, bounded, line.indent);
    if (!body) return null;
    const lead = this.#leadIn(line, region);
    const ownsLead = lead !== null && bounded.by === 'enclosure' && !readLineHeading(source, lead);
    const draft = draftOf(source, {
      first: ownsLead ? lead : line,
      region,
      head: null,
      lead,
      bounded,
      body,
      room: { from: bounded.from, to: reach },
      bounds: { region, floor: line.indent, above: 0 },
      inherited: this.#routing.to(region),
      margin: indentOf(line),
    });
    this.found.push(draft);
    return draft;
  }

  /** "2. **Reply to Kai**" or "For Sam:" above a body says what it is. */
  #leadIn(line: Line, region: Region): Line | null {
    const above = previousFilled(this.#source.lines, line.index);
    const last = this.found.at(-1);
    const earliest = Math.max(last && last.boundedBy !== 'prose' ? last.to : 0, region.heading?.from ?? 0);
    if (!above || above.index < earliest || !isClass(this.#source, above, 'text', 'field', 'remark'))
      return null;
    return (above.marker && above.indent < line.indent) || /(?:[:：]|\*\*)$/.test(above.content)
      ? above
      : null;
  }
}

/** Every head with a body, fence, quote and letter, and the first prose of some regions. They may overlap. */
export function draftCandidates(
  source: Source,
  regions: Regions,
  mayHoldProse: (region: Region) => boolean,
): DraftCandidate[] {
  return new DraftScan(source, regions, mayHoldProse).found;
}
