import { hasCjk } from '../../contract/fold';
import { readTime } from '../blocks/inline/time';
import { wordCount } from '../blocks/inline/text-tests';
import { perSource, type Source } from '../blocks/source';
import { hasFiniteVerb, narrates, orderOf, reports, type Order } from './grammar';

/** "[LIGHTS]", "(Optional)", "P1", "T003" and the like say nothing of what follows. */
const TAGS =
  /^[^\w([【\u00c0-\u1fff\u3040-\ud7af]*(?:(?:\[[^\]]{1,24}\]|\([^)]{1,16}\)|【[^】]{1,12}】|[A-Z]{1,3}-?\d+\b|\d{1,2}[.)](?= ))[\s:：—–|-]*)*/;
const BREAK = / [—–→|-]+ |[—–：。]|: |:$|\. (?=[A-Z])/;

/** What kind of sentence a line is, as far as a few lists of words can tell. */
export class Phrase {
  /** Its words up to the first dash, colon or full stop. */
  readonly title: string;
  readonly order: Order;
  /** An order follows its title: "Lease — sign it by noon". */
  readonly laterOrder: boolean;
  readonly isTimed: boolean;
  readonly #source: Source;
  readonly #next: string;
  readonly #endsInColon: boolean;
  #tells?: { isStatement: boolean; isReport: boolean; restTells: boolean };

  constructor(source: Source, plain: string) {
    const untagged = plain.slice(0, 240).replace(TAGS, '') || plain;
    const timed = readTime(untagged);
    const [, shout = '', unshouted] = /^([A-Z]{4,})(?::| [—–-]) (.+)/.exec(untagged) ?? [];
    const text =
      unshouted && source.terms.is(shout, 'urgency', 'vagueTasks')
        ? unshouted
        : untagged.slice(timed?.length ?? 0);
    const { index = text.length, 0: separator = '' } = BREAK.exec(text) ?? {};
    const rest = text.slice(index + separator.length).trim();
    this.#source = source;
    this.#next = rest.slice(0, BREAK.exec(rest)?.index);
    this.#endsInColon = rest !== '' && /[:：]/.test(separator);
    this.title = text.slice(0, index);
    this.isTimed = timed !== null;
    this.order = orderOf(source, this.title);
    this.laterOrder = !this.order && !hasCjk(this.#next.slice(30)) && orderOf(source, this.#next) !== null;
  }

  get commands(): boolean {
    return this.order !== null || this.laterOrder;
  }

  /** Set when it has the form "Label: value". */
  get label(): string | null {
    return this.#endsInColon && wordCount(this.title) <= 6 ? this.title : null;
  }

  /** Whether the title is a statement or a report, and whether the words after it are either. */
  get tells(): { isStatement: boolean; isReport: boolean; restTells: boolean } {
    const [source, title, next] = [this.#source, this.title, this.#next];
    return (this.#tells ??= {
      isStatement: !this.order && (source.terms.starts(title, 'determiner') || hasFiniteVerb(source, title)),
      isReport: !this.order && reports(source, title),
      restTells: !this.commands && next !== '' && (hasFiniteVerb(source, next) || reports(source, next)),
    });
  }

  /** What follows its title tells what was done: "Stables: paid the invoice". */
  get restReports(): boolean {
    return !this.commands && reports(this.#source, this.#next);
  }

  /** It names someone and what they did, before or after a label: "Farrier came for the greys". */
  get narrates(): boolean {
    return !this.commands && [this.title, this.#next].some((clause) => narrates(this.#source, clause));
  }

  get isFact(): boolean {
    const { isStatement, isReport, restTells } = this.tells;
    return isStatement || isReport || restTells;
  }
}

const phrases = perSource(() => new Map<string, Phrase>());

export function phraseOf(source: Source, plain: string): Phrase {
  const known = phrases(source);
  let phrase = known.get(plain);
  if (!phrase) known.set(plain, (phrase = new Phrase(source, plain)));
  return phrase;
}
