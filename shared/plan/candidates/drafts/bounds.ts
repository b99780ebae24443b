import { wordCount } from '../../blocks/inline/wording';
import type { Source } from '../../blocks/source';
import { isBlank, nextFilled, previousFilled, trimmedEnd, type Line, type Span } from '../../outline/lines';
import { readBody, type Body } from './body';
import { classOf, greets, markerOn } from './classes';
import { letterEnd } from './letter';
import { proseEnd, reachOf, stepFrom, type Bounds } from './reach';

export type BoundsName = 'markers' | 'enclosure' | 'letter' | 'label' | 'prose' | 'correction';

export interface Bounded extends Span {
  by: BoundsName;
  /** The line after its closing marker or rule. */
  frameEnd?: number;
}

/** Where a body may stand: from its first possible line to its last. */
interface Room extends Bounds {
  from: number;
  reach: number;
}

type Pattern = (source: Source, room: Room) => Bounded | null;

const PROSE_FENCE = /^(?:|text|txt|plain|plaintext|markdown|md|slack|mrkdwn|e?mail)$/i;

export const OPENS_QUOTATION = /^[*_]?["“「]/;

export const isCode = ({ fence }: Body): boolean => !PROSE_FENCE.test(fence?.info ?? '');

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
  const first = linesOf(source, { from, to: reach }).find((line) =>
    ['greeting', 'enclosed'].includes(classOf(source, line)),
  );
  if (!first || classOf(source, first) !== 'greeting') return null;
  const isSalutation =
    first.content.length <= 40 &&
    source.terms.opens(first.content, 'greeting') &&
    isBlank(source.lines[first.index - 1]);
  if (first.index > from && !isSalutation) return null;
  return {
    by: 'letter',
    from: first.index,
    to: letterEnd(source, first.index, room) ?? proseEnd(source, first.index, reach),
  };
};

/** "The log says:", the log, and "Can you look?" belong together. */
function isQuotedInMessage(source: Source, block: Span, end: number): boolean {
  const lead = previousFilled(source.lines, block.from)?.content ?? '';
  if (!/[:：]$/.test(lead) || source.terms.within(lead, 'message', 'body')) return false;
  const isSpoken =
    source.line(block.from).quote === 0 || source.terms.within(lead, 'writer', 'reader', 'quoting');
  return (block.to < end && isSpoken) || source.terms.ends(lead, 'source', 'quoting');
}

/** A fence or quote that holds the message, where the prose around it speaks to the user. */
const enclosed: Pattern = (source, { from, reach }) => {
  const opening = linesOf(source, { from, to: reach }).find((line) => classOf(source, line) === 'enclosed');
  const block = opening && enclosureAt(source, opening.index, true);
  const body = block && readBody(source, block, 0);
  if (!block || !body) return null;
  const end = proseEnd(source, from, reach);
  const isMessage = greets(source, body.text) || !body.fence || isSentences(body.text);
  const holdsMessage =
    block.from === from
      ? !isCode(body) || end <= block.to
      : !isCode(body) && isMessage && (greets(source, body.text) || !isQuotedInMessage(source, block, end));
  return holdsMessage ? { by: 'enclosure', ...block } : null;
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
  return { by: 'prose', from: room.from, to: Math.min(end, letterEnd(source, room.from, room) ?? end) };
};

const PATTERNS = [betweenMarkers, spoken, letter, enclosed, prose];

/** The first pattern that fits what starts on `from`, and how far a body could have run from there. */
export function boundsFrom(source: Source, from: number, bounds: Bounds): Bounded & { reach: number } {
  const room = { ...bounds, from, reach: reachOf(source, from, bounds) };
  for (const pattern of PATTERNS) {
    const found = pattern(source, room);
    if (found) return { ...found, reach: Math.max(room.reach, found.to) };
  }
  throw new Error('The last pattern fits any line.');
}
