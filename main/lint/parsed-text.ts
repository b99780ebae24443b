import { termsOf } from '../../shared/contract/terms';
import { Source } from '../../shared/plan/blocks/source';
import { ownerOf } from '../../shared/plan/dialects/index';
import { readItems } from '../../shared/plan/read';
import { scanOutline, type Outline } from '../../shared/plan/outline';
import type { PlanFacts, ReadOptions } from '../../shared/plan/types';
import { blocksIn, type ManagedBlock } from '../contract/blocks';
import { cannotParse } from '../parser/limits';

/** A text as the app reads it. Lint, fix and normalize all look through this, and never parse for themselves. */
export class ParsedText {
  readonly text: string;
  readonly options: ReadOptions;
  readonly outline: Outline;
  #plan: PlanFacts | undefined;
  #blocks: ManagedBlock[] | undefined;
  #owner: string | null | undefined;

  constructor(text: string, options: ReadOptions = {}) {
    this.text = text;
    this.options = options;
    this.outline = this.#named(() => scanOutline(text, termsOf(options.contract)));
  }

  /** Parsed at first use: most rules can do with the outline. */
  get plan(): PlanFacts {
    return (this.#plan ??= this.#named(() => readItems(this.text, this.options)));
  }

  /** The tool that reads this file by its layout, if one does. */
  get owner(): string | null {
    const { contract, path } = this.options;
    if (this.#owner === undefined)
      this.#owner = ownerOf(new Source(this.outline, termsOf(contract), contract, path));
    return this.#owner;
  }

  /** None where the markers are damaged, which `contract check` reports. */
  get managedBlocks(): ManagedBlock[] {
    try {
      return (this.#blocks ??= [...blocksIn(this.outline).values()]);
    } catch {
      return (this.#blocks = []);
    }
  }

  withText(text: string): ParsedText {
    return text === this.text ? this : new ParsedText(text, this.options);
  }

  /** Lines count from 1. */
  isInDraftBody(line: number): boolean {
    return this.plan.drafts.some(({ bodyLines }) => bodyLines.first <= line && line <= bodyLines.last);
  }

  isInManagedBlock(line: number): boolean {
    return this.managedBlocks.some(({ from, to }) => from < line && line <= to);
  }

  #named<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      throw cannotParse(this.options.path, error);
    }
  }
}
