import type { Terms } from '../../../contract/terms';
import type { Region } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { blocksOf, startingIn, type Block } from '../../blocks/tree';
import type { TaskCandidate } from '../../candidates/tasks/index';
import { fileFactsOf, type FileFacts } from '../file';
import { phraseOf, type Phrase } from '../phrase';
import { companyOf, type Company } from './company';
import { headingFactsOf, type HeadingFacts } from './heading';

/**
 * A task candidate and the facts that its signs test. They are computed lazily, since most tasks have a box
 * and need none.
 */
export class TaskCase {
  readonly source: Source;
  readonly terms: Terms;
  readonly it: TaskCandidate;
  #phrase?: Phrase;
  #company?: Company;
  #heading?: HeadingFacts;

  constructor(source: Source, candidate: TaskCandidate) {
    this.source = source;
    this.terms = source.terms;
    this.it = candidate;
  }

  get phrase(): Phrase {
    return (this.#phrase ??= phraseOf(this.source, this.it.plain));
  }

  get company(): Company {
    return (this.#company ??= companyOf(this.source, this.it));
  }

  /** The region of the heading above it, which is never its own. */
  get above(): Region {
    const { shape, region } = this.it;
    return shape === 'heading' ? (region.parent as Region) : region;
  }

  get heading(): HeadingFacts {
    return (this.#heading ??= headingFactsOf(this.source, this.above));
  }

  get file(): FileFacts {
    return fileFactsOf(this.source);
  }

  /** For a heading, the blocks under it, less the user's notes. */
  get below(): Block[] {
    const { region, to } = this.it;
    return startingIn(blocksOf(this.source), { from: region.from, to }).filter(
      ({ first }) => !this.source.isNote(first),
    );
  }
}
