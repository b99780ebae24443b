import { wordCount } from '../../blocks/inline/text-tests';
import type { Source } from '../../blocks/source';
import { isBlank, nextFilled, previousFilled, trimmedEnd, type Line, type Span } from '../../outline/lines';
import { isCode, PROSE_FENCE, readBody } from './body';
import { classOf, greets, isClass, markerOn, type LineClass } from './classes';
import type { RuledPassage } from './doubts';
import { continuationEnd, letterEnd } from './letter';
import { rulingOnQuote } from './notes';
import { bodyPartOn } from './body-parts';
import { proseEnd, reachOf, stepFrom, type Bounds } from './reach';

export type BoundsName = 'markers' | 'enclosure' | 'letter' | 'label' | 'prose' | 'correction';

export interface Bounded extends Span {
  by: BoundsName;
  /** The line after its closing marker or rule. */
  frameEnd?: number;
  /** Passages outside these lines that may belong to the message. */
  beside?: RuledPassage[];
}

/** The range of lines that a body could take up. */
interface Room extends Bounds {
  from: number;
  reach: number;
}

type Pattern = (source: Source, room: Room) => Bounded | null;

export const OPENS_QUOTATION = /^[*_]?["“「]/;

/** Sentences, as against commands, logs and diagrams. */
export function isSentences(text: string): boolean {
  const sample = text.slice(0, 600).replace(/\S+:\/\/\S+|\{\{?[\w ]+\}\}?/g, 'link');
  const symbols =
    sample.match(/[{}=|\\│─├└]|\w\/\w+\/|^\s*(?:\$ |# |\/\/)| --?[a-z]|\w\(|\w_\w/gm)?.length ?? 0;
  const words = wordCount(sample);
  return (
    words >= 3 &&
    symbols * 15 <= words &&
    (words >= 8 || /[^\d\s.][.!?:](?:\s|$)|[。！？]|\w, \w/.test(sample))
  );
}

/** The fence, or the run of quoted lines, that starts on a line. */
export function enclosureAt(source: Source, from: number, joinsQuotes = false): Span {
  const { lines } = source;
  if (source.line(from).quote === 0) return { from, to: stepFrom(source, from) };
  let to = from + 1;
  for (let next; (next = lines[joinsQuotes ? nextFilled(lines, to) : to]); to = next.index + 1) {
    const isLazy = next.index === to && classOf(source, next) === 'text' && /^[a-z]/.test(next.text);
    if (next.quote === 0 && !isLazy) break;
  }
  return { from, to };
}

function linesOf(source: Source, { from, to }: Span): Line[] {
  const lines: Line[] = [];
  for (let index = from; index < to; index = stepFrom(source, index)) lines.push(source.line(index));
  return lines.filter((line) => !isBlank(line));
}

/** The quote that starts on a line, when it is a note to the user. */
export function quotedNoteAt(source: Source, line: Line | undefined): RuledPassage | null {
  if (!line?.quote || line.role === 'fence') return null;
  const quote = bodyPartOn(source, enclosureAt(source, line.index));
  const ruling = rulingOnQuote(source.terms, quote);
  // Obsidian's users put a whole message in a callout, under a title that says so.
  const title = /^[\s>]*\[!.*/.exec(quote.text)?.[0] ?? '';
  const holdsMessage = source.terms.within(title, 'message') && !source.terms.within(title, 'private');
  return ruling && !holdsMessage ? { ...quote, ...ruling } : null;
}

/** The first line in the range that has one of these classes. Quoted notes are skipped. */
function firstOf(source: Source, { from, reach }: Room, ...wanted: LineClass[]): Line | undefined {
  for (let index = from; index < reach;) {
    const line = source.line(index);
    const note = index > from ? quotedNoteAt(source, line) : null;
    if (!note && isClass(source, line, ...wanted)) return line;
    index = note?.to ?? stepFrom(source, index);
  }
  return undefined;
}

/** An unsigned text that stops at a rule or a deeper heading may go on below it. */
function withContinuation(source: Source, room: Room, bounded: Bounded): Bounded {
  const { lines, terms } = source;
  const isUnderBody = terms.is(room.region.name, 'body');
  const isLong = bounded.by === 'letter' || room.hasSubject === true || isUnderBody;
  const to = isLong && bounded.to === room.reach ? continuationEnd(source, bounded.to, room) : bounded.to;
  if (to === bounded.to) return bounded;
  const rest = { from: nextFilled(lines, bounded.to), to };
  const hasHeadings = lines.slice(rest.from, to).some(({ role }) => role === 'heading');
  if ((isUnderBody && hasHeadings) || /[:：]$/.test(source.line(bounded.to - 1).content))
    return { ...bounded, to };
  const ruling = { isInside: false, isSure: false, reason: 'may be the rest of the message' };
  return { ...bounded, beside: [{ ...bodyPartOn(source, rest), ...ruling }] };
}

/** A plain paragraph below the signature, in which someone speaks to someone, may be for the recipient. */
function withAfterthought(source: Source, { reach }: Room, bounded: Bounded): Bounded {
  const { lines, terms } = source;
  const line = lines[nextFilled(lines, bounded.to, reach)];
  if (!line || line.index >= reach) return bounded;
  const isPlainText = !line.marker && line.quote === 0 && classOf(source, line) === 'text';
  if (!isPlainText) return bounded;
  const passage = bodyPartOn(source, { from: line.index, to: line.index + 1 });
  const isSpoken = terms.within(passage.words, 'reader') && !terms.within(passage.words, 'aboutSending');
  if (!isSpoken || passage.isBracketed || rulingOnQuote(terms, passage)) return bounded;
  return {
    ...bounded,
    beside: [{ ...passage, isInside: false, isSure: false, reason: 'stands below the signature' }],
  };
}

/** "---BODY---" up to "---END---". */
const betweenMarkers: Pattern = (source, { from }) => {
  const { lines } = source;
  if (markerOn(source, source.line(from)) !== 'start') return null;
  let close = from + 1;
  while (close < lines.length && !['heading', 'marker'].includes(classOf(source, lines[close])))
    close = stepFrom(source, close);
  const start = nextFilled(lines, from + 1, close);
  const isClosed = classOf(source, lines[close]) === 'marker';
  return isClosed
    ? { by: 'markers', from: start, to: trimmedEnd(lines, start, close), frameEnd: close + 1 }
    : null;
};

/** From the greeting to the signature. What stands above the greeting is for the user. */
const letter: Pattern = (source, room) => {
  const { from, reach } = room;
  const first = firstOf(source, room, 'greeting', 'enclosed');
  if (!first || classOf(source, first) !== 'greeting') return null;
  const isSalutation =
    first.content.length <= 40 &&
    source.terms.opens(first.content, 'greeting') &&
    isBlank(source.lines[first.index - 1]);
  if (first.index > from && !isSalutation) return null;
  const signed = letterEnd(source, first.index, { ...room, isGreeted: true });
  const bounded = {
    by: 'letter',
    from: first.index,
    to: signed ?? proseEnd(source, first.index, reach),
  } as const;
  return signed ? withAfterthought(source, room, bounded) : withContinuation(source, room, bounded);
};

/**
 * Whether a quote or fence is part of the message around it, as in "The log says:", the log, and "Can you
 * look?".
 */
function isQuotedInMessage(source: Source, block: Span, end: number): boolean {
  const lead = previousFilled(source.lines, block.from)?.content ?? '';
  if (!/[:：]$/.test(lead) || source.terms.within(lead, 'message', 'body')) return false;
  const isSpoken =
    source.line(block.from).quote === 0 || source.terms.within(lead, 'writer', 'reader', 'quoting');
  return (block.to < end && isSpoken) || source.terms.ends(lead, 'source', 'quoting');
}

/** Plain sentences between the routing and a quote may be the message, and the quote a note on it. */
function proseAbove(source: Source, from: number, quote: Span): RuledPassage | null {
  const prose = { from, to: trimmedEnd(source.lines, from, quote.from) };
  const lines = linesOf(source, prose);
  const isPlain = lines.length > 0 && lines.every((line) => classOf(source, line) === 'text' && !line.marker);
  const passage = isPlain ? bodyPartOn(source, prose) : null;
  if (!passage || !/[.!?。]$/.test(passage.text) || rulingOnQuote(source.terms, passage)) return null;
  return { ...passage, isInside: false, isSure: false, reason: 'may be the start of the message' };
}

/** A fence or quote that holds the message, where the prose around it speaks to the user. */
const enclosed: Pattern = (source, room) => {
  const { from, reach } = room;
  const opening = firstOf(source, room, 'enclosed');
  const block = opening && enclosureAt(source, opening.index, true);
  const body = block && readBody(source, block, 0);
  if (!block || !body) return null;
  const end = proseEnd(source, from, reach);
  const isMessage = greets(source, body.text) || !body.fence || isSentences(body.text);
  const holdsMessage =
    block.from === from
      ? !isCode(body) || end <= block.to
      : !isCode(body) && isMessage && (greets(source, body.text) || !isQuotedInMessage(source, block, end));
  if (!holdsMessage) return null;
  const above = body.fence || greets(source, body.text) ? null : proseAbove(source, from, block);
  return { by: 'enclosure', ...block, beside: above ? [above] : [] };
};

/** Words in quotation marks, from the start of a line to the end of one. */
const spoken: Pattern = (source, { from, reach }) => {
  if (!OPENS_QUOTATION.test(source.line(from).content) || source.line(from).marker) return null;
  const last = linesOf(source, { from, to: reach }).find(({ content }) => /.["”」][*_]?$/.test(content));
  const span = last && { from, to: last.index + 1 };
  return span && readBody(source, span, 0)?.suffix ? { by: 'enclosure', ...span } : null;
};

/** Running text, with any code among it. A signature ends it, as in a letter. */
const prose: Pattern = (source, room) => {
  const end = proseEnd(source, room.from, room.reach);
  const signed = letterEnd(source, room.from, room);
  const bounded = { by: 'prose', from: room.from, to: end } as const;
  if (signed === null) return withContinuation(source, room, bounded);
  return { ...bounded, to: room.hasSubject ? signed : Math.min(end, signed) };
};

const PATTERNS = [betweenMarkers, spoken, letter, enclosed, prose];

/** A quote above the message that is a note, or the words that the message answers. */
function quoteAbove(source: Source, room: Room): RuledPassage | null {
  const { lines, terms } = source;
  const line = source.line(room.from);
  if (line.quote === 0 || line.role === 'fence') return null;
  const quote = bodyPartOn(source, enclosureAt(source, room.from));
  const next = lines[nextFilled(lines, quote.to, room.reach)];
  // A message that is several quotes is trimmed later, as one body.
  if (!next || next.index >= room.reach || next.quote > 0) return null;
  const isSetOut =
    classOf(source, next) === 'greeting' ||
    (next.role === 'fence' && PROSE_FENCE.test(source.outline.fences.get(next.index)?.info ?? ''));
  if (!isSetOut && proseEnd(source, room.from, room.reach) <= quote.to) return null;
  const note = quotedNoteAt(source, line);
  if (note) return note;
  const isAnswered = terms.ends(quote.label, 'quoting') || terms.is(quote.label, 'source');
  if (!isAnswered && (!isSetOut || greets(source, quote.words))) return null;
  return { ...quote, isInside: false, isSure: isAnswered, reason: 'is a quote above the message' };
}

/** Bounds a body by the first pattern that fits at `from`, and says how far it could have reached. */
export function boundsFrom(source: Source, from: number, bounds: Bounds): Bounded & { reach: number } {
  const room = { ...bounds, from, reach: reachOf(source, from, bounds) };
  const above = quoteAbove(source, room);
  if (above) room.from = nextFilled(source.lines, above.to);
  for (const pattern of PATTERNS) {
    const found = pattern(source, room);
    if (!found) continue;
    // No line outside a fence can join what is in it.
    const beside = [...(above && found.by !== 'enclosure' ? [above] : []), ...(found.beside ?? [])];
    return { ...found, beside, reach: Math.max(room.reach, found.to) };
  }
  throw new Error('The last pattern fits any line.');
}
