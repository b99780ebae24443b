import type { Terms } from '../../contract/terms';
import { isWordsCorrection, type Contract } from '../../contract/types';
import { readField, type Field } from '../outline/fields';
import type { Outline } from '../outline/index';
import type { Line } from '../outline/lines';
import { wordsKey } from './inline/plain';
import { readTaskMark } from './inline/stamp';

/** One file's lines, and what is needed to read them. */
export class Source {
  readonly outline: Outline;
  /** The outline's lines, without the chapters that are not being read. */
  readonly lines: Line[];
  readonly terms: Terms;
  readonly contract: Contract | undefined;
  /** With forward slashes; empty when it is not known. */
  readonly path: string;
  /** The values that `perSource` has cached. */
  readonly worked: { value: unknown }[] = [];
  readonly #corrected: Set<string>;
  readonly #fields: (Field | null | undefined)[];

  constructor(outline: Outline, terms: Terms, contract?: Contract, path = '', lines = outline.lines) {
    this.outline = outline;
    this.lines = lines;
    this.terms = terms;
    this.contract = contract;
    this.path = path;
    this.#corrected = new Set(contract?.corrections?.filter(isWordsCorrection).map(({ words }) => words));
    for (const { items } of contract?.secondReadings ?? [])
      for (const { words, isApart } of items) if (isApart) this.#corrected.add(words);
    this.#fields = new Array(outline.lines.length);
  }

  /** Without its folders and its extension. */
  get fileName(): string {
    return this.path.replace(/^.*\/|\.\w+$/g, '');
  }

  line(index: number): Line {
    return this.lines[index] as Line;
  }

  field(line: Line | undefined): Field | null {
    if (line?.role !== 'text') return null;
    if (line !== this.lines[line.index]) return readField(line, this.terms);
    const known = this.#fields[line.index];
    return known === undefined ? (this.#fields[line.index] = readField(line, this.terms)) : known;
  }

  /** Whether the user or a second reader has said what this line is, so that it stands apart from the lines around it. */
  isCorrected(line: Line): boolean {
    if (this.#corrected.size === 0) return false;
    return this.#corrected.has(wordsKey(readTaskMark(line.content, this.terms)?.text ?? line.content));
  }

  /** A note that the user left for the agent. */
  isNote(line: Line | undefined): boolean {
    const field = this.field(line);
    return field?.term === 'note' && field.value !== '';
  }
}

let slots = 0;

/** Works something out once for each file. */
export function perSource<Value>(compute: (source: Source) => Value): (source: Source) => Value {
  const slot = slots++;
  return (source) => (source.worked[slot] ??= { value: compute(source) }).value as Value;
}

const FILE_FACTS: ((source: Source) => unknown)[] = [];

/**
 * Like `perSource`, for a fact about the whole file that affects how any part reads. It must use the
 * outline's lines. An unchanged chapter is read again only when one of these facts changes.
 */
export function perFile<Value>(compute: (source: Source) => Value): (source: Source) => Value {
  const factOf = perSource(compute);
  FILE_FACTS.push(factOf);
  return factOf;
}

export const wholeFileFacts = (source: Source): unknown[] => FILE_FACTS.map((factOf) => factOf(source));
