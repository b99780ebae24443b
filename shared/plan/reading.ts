import type { Terms } from '../contract/terms';
import type { Contract } from '../contract/types';
import { readField, splitStamp, type Field } from './fields';
import type { Line } from './lines';
import type { Outline } from './outline/index';
import type { ItemSlot, RichElement } from './rich';
import type { Region } from './sections/region';
import { cutOfLine, type Site } from './sites';
import type { Item } from './types';

/** An item as a recogniser hands it in. Its id comes last, once its twins are known. */
export interface Entry<T extends Item = Item> {
  item: T;
  slot: ItemSlot;
  region: Region;
  /** What the item says, marks aside. */
  content: string;
  /** What else the user saw of it; this tells twins apart. For a task, its details do. */
  particulars?: string;
  parent?: Entry;
}

export interface Found<T extends Item = Item> extends Entry<T> {
  site: Site & { type: T['type'] };
}

type Unnamed<T extends Item> = Omit<T, 'id' | 'rev' | 'sectionId' | 'notes'>;

/** One pass over one file: what every recogniser needs, and what they have found. */
export class Reading {
  readonly outline: Outline;
  readonly lines: Line[];
  readonly terms: Terms;
  readonly contract: Contract | undefined;
  /** What has been found in the region that is being read. */
  readonly found: Found[] = [];
  /** The lines that a rendered paragraph, list item or table row starts with. */
  readonly sources = new Map<RichElement, Line[]>();
  readonly #fields = new Map<Line, Field | null>();

  constructor(outline: Outline, terms: Terms, contract?: Contract) {
    this.outline = outline;
    this.lines = outline.lines;
    this.terms = terms;
    this.contract = contract;
  }

  line(index: number): Line {
    return this.lines[index] as Line;
  }

  field(line: Line | undefined): Field | null {
    if (line?.role !== 'text') return null;
    let field = this.#fields.get(line);
    if (field === undefined) this.#fields.set(line, (field = readField(line, this.terms)));
    return field;
  }

  isNote(line: Line | undefined): boolean {
    const field = this.field(line);
    return field?.term === 'note' && field.value !== '';
  }

  notesIn(lines: Line[]): Site['notes'] {
    return lines
      .filter((line) => this.isNote(line))
      .map((line) => ({
        text: splitStamp(this.field(line)?.value ?? '').words,
        cut: cutOfLine(this.lines, line),
      }));
  }

  add<T extends Item>(unnamed: Unnamed<T>, rest: Omit<Found<T>, 'item' | 'slot'>): Found<T> {
    const notes = rest.site.notes.map((note) => note.text);
    const item = { id: '', rev: '', sectionId: null, notes, ...unnamed } as unknown as T;
    const found: Found<T> = { item, slot: { tag: 'item', id: '' }, ...rest };
    this.found.push(found);
    return found;
  }
}
