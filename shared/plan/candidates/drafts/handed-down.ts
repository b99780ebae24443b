import { wordCount } from '../../blocks/inline/text-tests';
import { ancestorsOf, realEndOf, type Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { ADDRESS_TERMS, isOneOf, isRouting, type Field, type FieldTerm } from '../../outline/fields';
import { withContent, type Line } from '../../outline/lines';
import type { Head } from './head';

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

/** A mail that is written as sections has only a few. */
const MOST_PARTS = 5;

function fieldOn(line: Line, label: string, term: FieldTerm, value: string): Field {
  return { line, label, term, value, valueAt: line.contentAt, bold: false };
}

/** The first line under a heading such as "Suggested subject" or "Recipient". */
function fieldOfSection({ terms, lines }: Source, region: Region): Field | null {
  const name = region.name.replace(/\(.*\)/, '');
  if (!region.parent || wordCount(name) > 3) return null;
  const term = terms.ends(name, 'subject') ? 'subject' : terms.which(name, ['to', 'cc', 'bcc']);
  const to = term ? realEndOf(region) : 0;
  const filled = lines
    .slice(region.from, to)
    .filter(({ content }) => content && !/^(?:`{3}|~{3})/.test(content));
  const [line] = filled;
  const isAddress = filled.length === 1 && /[@#]\w/.test(line?.content ?? '');
  return line && term && (term === 'subject' || isAddress) ? fieldOn(line, name, term, line.content) : null;
}

/** Routing with no body of its own, which addresses the drafts below it. */
export class HandedDown {
  readonly #source: Source;
  readonly #byRegion = new Map<Region, Field[]>();

  constructor(source: Source, top: Region) {
    this.#source = source;
    this.#add(top, frontMatterRouting(source));
  }

  to(region: Region): Field[] {
    if (this.#byRegion.size === 0) return [];
    return (
      ancestorsOf(region)
        .map((above) => this.#byRegion.get(above))
        .find(Boolean) ?? []
    );
  }

  /**
   * Takes a head as routing for later drafts, unless it belongs to received mail or to one entry of a list.
   */
  takeHead(region: Region, first: Line, { fields }: Head): void {
    const isReceived = fields.some((field) => isOneOf(field, 'from', 'received'));
    if (fields.some(isRouting) && !isReceived && !first.marker) this.#add(region, fields);
  }

  /** Takes a section such as "Subject" or "Recipient" as routing for the sections beside it. */
  takeSection(region: Region): boolean {
    const field = fieldOfSection(this.#source, region);
    if (field && region.parent) this.#add(region.parent, [field]);
    return field !== null;
  }

  /** Takes a heading such as "Subject: Lunch", and the one Subject section that follows a region's message. */
  enter(region: Region): void {
    const source = this.#source;
    const { heading, children } = region;
    const isLabelled = heading !== null && heading.level < 7 && heading.text.includes(':');
    const inHeading = isLabelled ? source.field(withContent(source.line(heading.from), heading.text)) : null;
    if (isOneOf(inHeading, 'subject') && inHeading.value) this.#add(region, [inHeading]);
    if (children.length > MOST_PARTS) return;
    const subjects = children
      .flatMap((child) => fieldOfSection(source, child) ?? [])
      .filter(({ term }) => term === 'subject');
    if (subjects.length !== 1) return;
    const messages = children.filter(({ name }) => source.terms.within(name, 'message', 'body'));
    if (messages.length === 1) this.#add(region, subjects);
  }

  /** Takes a row such as "| To | Kai |". */
  takeRow(region: Region, line: Line): void {
    const [, label = '', value = ''] = /^\|([^|]{1,30})\|([^|]+)\|$/.exec(line.content) ?? [];
    const term =
      label && /\w@\w|#\w/.test(value)
        ? this.#source.terms.which(label, ['to', 'cc', 'bcc', 'channel'])
        : null;
    const isSubject = this.to(region).length > 0 && this.#source.terms.is(label, 'subject');
    if (term || isSubject) this.#add(region, [fieldOn(line, label.trim(), term ?? 'subject', value.trim())]);
  }

  #add(region: Region, fields: Field[]): void {
    if (fields.length > 0) this.#byRegion.set(region, [...fields, ...this.to(region)]);
  }
}
