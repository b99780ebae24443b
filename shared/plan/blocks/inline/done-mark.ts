import { perTerms, perText } from '../../../contract/terms';
import { withoutCuts, type Range } from '../../outline/lines';

export interface DoneMark {
  /** The text without the mark. */
  text: string;
  /** What to take out of the marked text, counted from its start. */
  cuts: Range[];
  struck: boolean;
  /** The words before and after the text, with their spaces. */
  lead: string;
  tail: string;
}

const TICK = String.raw`[✅✔✓]\ufe0f?`;
const TIME = String.raw`(?:[ ,]+(?:[a-z]{2} )?\(?\d[\d:/.-]*(?: ?[apAP][mM])?(?: [A-Z]{2,5}(?:[+-][\d:]+)?)?\)?){0,2}`;

/** Comments, block ids and a hard break stay at the very end of a line. */
export const LINE_METADATA = /(?: ?<!--(?:(?!-->).){0,200}-->| \^[\w-]+|\\){1,6}$/;

/** Each word for "done" is masked with this first, which keeps the patterns small and quick to compile. */
const MASK = '\ue000';
const WORD = `${MASK}+`;
const BRACKETED = String.raw`(?:\*\*)?[[(（【]${WORD}${TIME}[\])）】](?:\*\*)?`;
const BOLD = String.raw`\*\*${WORD}${TIME}\*\*`;
const LABEL = String.raw`(?:\*\*)?${WORD}(?:\*\*)?(?:[:：](?:\*\*)? ?| [—–-] )`;

const anyOf = (...forms: string[]): RegExp => new RegExp(forms.join('|'));
const LEAD = anyOf(`^(?:${TICK} ?)?(?:${BRACKETED} ?|${LABEL})`, `^${TICK} ?`);
/** In order of trust: a stamp like ours, a mark straight after the title, a mark at the end. */
const TAILS = [
  anyOf(` ${TICK} ${BOLD}`, `(?<=~~) ${BOLD}`, String.raw` \*\*${WORD} \d\d:\d\d[^*]{0,12}\*\*`),
  anyOf(
    String.raw`(?<=\*\*|~~)(?<=^\*\*[^*]+\*\*|^~~.+~~)(?: [—–-])? (?:${TICK}(?: ?${WORD}${TIME})?|${BRACKETED}|${WORD}${TIME}(?=$|\.(?!\d)))(?=$|[\s.,;:])`,
  ),
  anyOf(
    String.raw`(?: ?[—–→-])? ?(?:${TICK}(?: ?(?:${BOLD}|${BRACKETED}|${WORD}))?${TIME}|${BRACKETED}|@${WORD}(?:\([^)]*\))?)\.?$`,
    String.raw` [—–→-] (?:${BOLD}|${WORD}${TIME})(?: ${TICK})?\.?$`,
  ),
];
const MAY_BE_MARKED = anyOf(TICK, MASK, '~~');

const doneWords = perTerms((terms) => new RegExp(terms.pattern('done'), 'gi'));

/** A strike means done when it covers the whole text or its title, not a word in a sentence. */
function strikeCuts(text: string, from: number, to: number, isMarked: boolean): Range[] {
  const inner = text.slice(from, to);
  const [, bold = '', struck, rest = ''] = /^(\*\*|)~~(.+?)~~\1(.*)$/.exec(inner) ?? [];
  if (!struck || !(isMarked || /^\s*($|[—–(（:：.]|- )/.test(rest) || /^\*\*.+\*\*$|[?.:]$/.test(struck)))
    return [];
  const open = from + bold.length;
  return [open, open + 2 + struck.length].map((start) => ({ start, end: start + 2 }));
}

/** Finds the usual ways of marking a line done without a box. */
export const readDoneMark = perText((text, terms): DoneMark | null => {
  // At the start of a line, "Complete" is an order.
  const masked = text.replace(doneWords(terms), (word, at) =>
    at === 0 && /^.\b/.test(text.slice(word.length - 1)) && terms.is(word, 'verb')
      ? word
      : MASK.repeat(word.length),
  );
  if (!MAY_BE_MARKED.test(masked)) return null;
  const body = masked.replace(LINE_METADATA, '');
  const lead = text.slice(0, LEAD.exec(body)?.[0].length ?? 0);
  const found = TAILS.map((pattern) => pattern.exec(body.slice(lead.length))).find(Boolean);
  const tailAt = found?.index ? lead.length + found.index : body.length;
  const tail = found?.index ? text.slice(tailAt, tailAt + found[0].length) : '';
  const strike = strikeCuts(text, lead.length, tailAt, Boolean(lead || tail));
  const cuts = [
    { start: 0, end: lead.length },
    ...strike,
    { start: tailAt, end: tailAt + tail.length },
  ].filter((cut) => cut.end > cut.start);
  const left = withoutCuts(text, cuts);
  return cuts.length > 0 && left.trim() ? { text: left, cuts, struck: strike.length > 0, lead, tail } : null;
});

/** A mark's words, if they hold a date or time and so say more than "done". */
export function statusOf(mark: Pick<DoneMark, 'lead' | 'tail'> | null): string | null {
  if (!mark) return null;
  const words = `${mark.lead}${mark.tail}`.replace(/[✅✔✓❌⏳⏩*()[\]—–→]|\ufe0f|[:-]\s/g, '').trim();
  return /\d/.test(words) ? words : null;
}
