import { perTerms, type Terms } from '../../contract/terms';
import type { DoneMark, Range } from '../sites';

const TICK = String.raw`[✅✔✓]\ufe0f?`;
const TIME = String.raw`(?:[ ,]+(?:(?:at|on) )?\(?\d[\d:/.-]*(?: ?[ap]m)?(?: [A-Z]{2,5}(?:[+-][\d:]+)?)?\)?){0,2}`;

/** Comments, block ids and a hard break stay at the very end of a line. */
export const LINE_METADATA = /(?: ?<!--(?:(?!-->).){0,200}-->| \^[\w-]+|\\){1,6}$/;

const patternsOf = perTerms((terms) => {
  const word = `(?:${terms.pattern('done')})`;
  const bracketed = String.raw`(?:\*\*)?[[(（【]${word}${TIME}[\])）】](?:\*\*)?`;
  const bold = String.raw`\*\*${word}${TIME}\*\*`;
  // "Complete: the form" is an order.
  const label = String.raw`(?:\*\*)?(?!complete\b)${word}(?:\*\*)?(?:[:：](?:\*\*)? ?| [—–-] )`;
  const pattern = (...forms: string[]): RegExp => new RegExp(forms.join('|'), 'i');
  return {
    lead: pattern(`^(?:${TICK} ?)?(?:${bracketed} ?|${label})`, `^${TICK} ?`),
    /** In order of trust: a stamp like ours, a mark straight after the title, a mark at the end. */
    tails: [
      pattern(` ${TICK} ${bold}`, `(?<=~~) ${bold}`, String.raw` \*\*${word} \d\d:\d\d[^*]{0,12}\*\*`),
      pattern(
        String.raw`(?<=\*\*|~~)(?<=^\*\*[^*]+\*\*|^~~.+~~)(?: [—–-])? (?:${TICK}(?: ?${word}${TIME})?|${bracketed}|${word}${TIME}(?=$|[.,;]))(?=$|[\s.,;:])`,
      ),
      pattern(
        String.raw`(?: ?[—–→-])? ?(?:${TICK}(?: ?(?:${bold}|${bracketed}|${word}))?${TIME}|${bracketed}|@done(?:\([^)]*\))?)\.?$`,
        String.raw` [—–→-] (?:${bold}|${word}${TIME})(?: ${TICK})?\.?$`,
      ),
    ],
  };
});

/** A strike means done when it covers the whole text or its title, not a word in a sentence. */
function strikeCuts(text: string, from: number, to: number, isMarked: boolean): Range[] {
  const inner = text.slice(from, to);
  const [, bold = '', struck, rest = ''] = /^(\*\*|)~~(.+?)~~\1(.*)$/.exec(inner) ?? [];
  if (!struck || !(isMarked || /^\s*($|[—–(（:：.]|- )/.test(rest) || /^\*\*.+\*\*$|[?.:]$/.test(struck)))
    return [];
  const open = from + bold.length;
  return [open, open + 2 + struck.length].map((start) => ({ start, end: start + 2 }));
}

export function withoutCuts(text: string, cuts: Range[]): string {
  return cuts
    .toSorted((a, b) => b.start - a.start)
    .reduce((left, cut) => left.slice(0, cut.start) + left.slice(cut.end), text);
}

/** Finds the usual ways of marking a line done without a box. */
export function readDoneMark(text: string, terms: Terms): DoneMark | null {
  const patterns = patternsOf(terms);
  const body = text.replace(LINE_METADATA, '');
  const lead = patterns.lead.exec(body)?.[0] ?? '';
  const rest = body.slice(lead.length);
  const found = patterns.tails.map((pattern) => pattern.exec(rest)).find(Boolean);
  const tail = found && found.index > 0 ? found[0] : '';
  const tailAt = tail && found ? lead.length + found.index : body.length;
  const strike = strikeCuts(text, lead.length, tailAt, Boolean(lead || tail));
  const cuts = [
    { start: 0, end: lead.length },
    ...strike,
    { start: tailAt, end: tailAt + tail.length },
  ].filter((cut) => cut.end > cut.start);
  const left = withoutCuts(text, cuts);
  return cuts.length > 0 && left.trim() ? { text: left, cuts, struck: strike.length > 0, lead, tail } : null;
}

/** What a mark says, if that is more than "done". */
export function statusOf(mark: DoneMark | null): string | null {
  const words = `${mark?.lead ?? ''}${mark?.tail ?? ''}`.replace(/[✅✔✓*()[\]—–→]|\ufe0f|[:-]\s/g, '').trim();
  return /\d/.test(words) ? words : null;
}
