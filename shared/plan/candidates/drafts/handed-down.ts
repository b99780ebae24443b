import { wordCount } from '../../blocks/inline/wording';
import { ancestorsOf, type Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { ADDRESS_TERMS, isOneOf, isRouting, type Field, type FieldTerm } from '../../outline/fields';
import { nextFilled, type Line } from '../../outline/lines';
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

  /** Not the head of a mail that came in, nor of one entry in a list. */
  takeHead(region: Region, first: Line, { fields }: Head): void {
    const isReceived = fields.some((field) => isOneOf(field, 'from', 'received'));
    if (fields.some(isRouting) && !isReceived && !first.marker) this.#add(region, fields);
  }

  /** The line under a "Subject" heading is routing for the sections beside it. */
  takeSubject({ parent, name, from, to }: Region): boolean {
    const { terms, lines } = this.#source;
    if (!parent || wordCount(name) > 3 || !terms.ends(name, 'subject')) return false;
    const line = lines
      .slice(nextFilled(lines, from, to), to)
      .find(({ content }) => !/^(?:`{3}|~{3})/.test(content));
    if (!line?.content) return false;
    this.#add(parent, [
      { line, label: name, term: 'subject', value: line.content, valueAt: line.contentAt, bold: false },
    ]);
    return true;
  }

  #add(region: Region, fields: Field[]): void {
    if (fields.length > 0) this.#byRegion.set(region, [...fields, ...this.to(region)]);
  }
}
