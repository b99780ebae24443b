import { matchHeading } from '../../contract/classify';
import { readOption } from '../decisions/options/line';
import { isOneOf, isRouting } from '../fields';
import { isBlank, isNumbered, itemEnd, nextFilled, trimmedEnd, type Line } from '../lines';
import type { Reading } from '../reading';
import { readLineHeading } from '../sections/line-headings';
import type { Region } from '../sections/region';
import { readBox } from '../tasks/box';
import { addressee } from './head';
import { readStateField } from './state';

/** What holds a draft: its section, and the quote or list item it stands in. */
export interface Bounds {
  region: Region;
  quote: number;
  /** A line indented less than this has left the list item. */
  floor: number;
  /** The body is one fence or quote, whatever follows it. */
  single?: boolean;
  /** The body starts behind a label, so other labels end it. */
  labelled?: boolean;
}

const LENGTH_REMARK = /^[*_]*[([]~?\d+(?:\/\d+)? (?:chars|characters|words)[)\]][*_]*$/;

const ITALIC_REMARK = /^([*_])[^*_\s].*[^*_\s]\1$/;

function isDetails(reading: Reading, line: Line, about?: 'grounding'): boolean {
  if (!/^<details/i.test(line.content)) return false;
  return !about || reading.terms.within(`${line.content} ${reading.lines[line.index + 1]?.content}`, about);
}

function isTrailingMetadata(reading: Reading, line: Line, isEnclosed: boolean): boolean {
  if (LENGTH_REMARK.test(line.content)) return true;
  const field = reading.field(line);
  if (isEnclosed && ITALIC_REMARK.test(line.content)) return true;
  if (!field)
    return (
      isDetails(reading, line, isEnclosed ? undefined : 'grounding') ||
      (isEnclosed && line.role === 'comment')
    );
  if (isOneOf(field, 'note', 'grounding')) return true;
  // In a bare body, "- **Status:** green" is one of the message's own points.
  if (isOneOf(field, 'sent', 'skipped', 'status'))
    return isEnclosed || (field.bold && !line.marker) || readStateField(field, reading.terms) !== null;
  const isUnknownLabel = field.term === null && field.bold && field.value !== '' && !line.marker;
  return (
    isEnclosed &&
    (isUnknownLabel || (isOneOf(field, 'aside', 'thread', 'cc') && (field.bold || field.value !== '')))
  );
}

function startsNextDraft(reading: Reading, line: Line, isEnclosed: boolean): boolean {
  const { lines } = reading;
  const opens = (candidate: Line | undefined): boolean => {
    const field = reading.field(candidate);
    return (isRouting(field) || isOneOf(field, 'reply')) && candidate?.quote === line.quote;
  };
  if (!isEnclosed && !isBlank(lines[line.index - 1]))
    return opens(line) && reading.field(line)?.bold === true;
  const isLeadIn =
    /^\*\*.*\*\*:?$/.test(line.content) ||
    reading.field(line)?.bold ||
    (isEnclosed && (isNumbered(line) || /[:：]$/.test(line.content)));
  return opens(line) || (Boolean(isLeadIn) && opens(lines[nextFilled(lines, line.index + 1)]));
}

function startsSomethingElse(reading: Reading, line: Line, { region }: Bounds, isEnclosed: boolean): boolean {
  if (/^(:::|<\/details>)/i.test(line.content)) return true;
  if (isEnclosed && (readBox(line.content, 0) || readOption(line, reading.terms)?.explicit)) return true;
  const heading = readLineHeading(reading, line);
  if (!heading) return false;
  const isPeer = region.heading?.level === 7 && heading.style === region.heading.style;
  return (
    (isEnclosed && heading.style === 'bold') || (isPeer && matchHeading(heading.text)?.extent === 'whole')
  );
}

function leaves(line: Line, { quote, floor }: Bounds): boolean {
  return line.indent < floor || line.quote < quote || line.role === 'heading' || line.role === 'rule';
}

/** In prose mixed with fences, the labels and bold lines between them are the message's own. */
function anotherFenceFollows(reading: Reading, from: number, limit: number): boolean {
  for (let index = from; index < limit; index += 1) {
    const { role } = reading.line(index);
    if (role === 'fence') return true;
    if (role === 'heading' || role === 'rule' || isRouting(reading.field(reading.line(index)))) break;
  }
  return false;
}

/** Where the body that starts on line `from` ends. */
export function bodyEnd(reading: Reading, from: number, bounds: Bounds): number {
  const { lines, outline } = reading;
  const limit = bounds.region.to;
  // Whether the last thing read was a fence or quote: prose after one is less likely to be the message.
  let isEnclosed = false;
  let index = from;
  while (index < limit) {
    const line = reading.line(index);
    const fence = outline.fences.get(index);
    const isQuoted = line.quote > bounds.quote;
    if (isBlank(line)) {
      if (line.role === 'hidden' || bounds.quote > 0) break;
    } else if (index > from || !bounds.labelled) {
      const goesOn = isQuoted && (lines[index - 1]?.quote ?? 0) > bounds.quote;
      if (leaves(line, bounds) || (bounds.single && index > from && !goesOn)) break;
      const endsHere =
        !fence &&
        !isQuoted &&
        (isTrailingMetadata(reading, line, isEnclosed || bounds.labelled === true) ||
          startsNextDraft(reading, line, isEnclosed) ||
          startsSomethingElse(reading, line, bounds, isEnclosed));
      if (endsHere) break;
      const isSegment = fence && index > from && anotherFenceFollows(reading, fence.to, limit);
      isEnclosed = (fence !== undefined || isQuoted) && !isSegment;
    }
    index = fence?.to ?? outline.comments.get(index)?.to ?? index + 1;
  }
  return trimmedEnd(lines, from, Math.min(index, limit));
}

function blockEnd(reading: Reading, line: Line, limit: number): number {
  const { lines } = reading;
  if (isDetails(reading, line)) {
    let close = line.index;
    while (close < limit - 1 && !/<\/details>/i.test(reading.line(close).content)) close += 1;
    const last = reading.line(close);
    return /<\/details>/i.test(last.content) && last.role === 'text' ? close + 1 : line.index + 1;
  }
  if (line.marker) return itemEnd(lines, line, limit);
  const field = reading.field(line);
  let end = reading.outline.comments.get(line.index)?.to ?? line.index + 1;
  if (isOneOf(field, 'sent', 'skipped', 'note')) return end;
  for (let next; (next = lines[field?.value ? end : nextFilled(lines, end, limit)]) && next.index < limit;) {
    const isPoint =
      next.marker &&
      next.role === 'text' &&
      next.indent >= line.indent &&
      !readBox(next.content, 0) &&
      !isRouting(reading.field(next));
    const isWrapped =
      next.index === end &&
      next.role === 'text' &&
      !next.marker &&
      !reading.field(next) &&
      next.quote === line.quote &&
      !readBox(next.content, 0) &&
      !/^(:::|<)/.test(next.content);
    if (!isPoint && !isWrapped) break;
    end = isPoint ? itemEnd(lines, next, limit) : end + 1;
  }
  return end;
}

/** Where the trailing metadata after a body ends. */
export function tailEnd(reading: Reading, from: number, bounds: Bounds): number {
  const { lines } = reading;
  const limit = bounds.region.to;
  let end = from;
  for (;;) {
    let index = nextFilled(lines, end, limit);
    const afterRule = nextFilled(lines, index + 1, limit);
    if (
      lines[index]?.role === 'rule' &&
      afterRule < limit &&
      isOneOf(reading.field(lines[afterRule]), 'sent', 'skipped', 'status', 'grounding')
    )
      index = afterRule;
    const line = lines[index];
    if (
      !line ||
      index >= limit ||
      leaves(line, { ...bounds, quote: 0 }) ||
      !isTrailingMetadata(reading, line, true) ||
      addressee(reading, reading.field(line)?.label ?? '') ||
      readOption(line, reading.terms)
    )
      return end;
    const leadsNextDraft =
      isOneOf(reading.field(line), 'aside') &&
      index > end &&
      startsNextDraft(reading, line, true) &&
      lines[index + 1]?.role === 'text';
    if (leadsNextDraft) return end;
    end = blockEnd(reading, line, limit);
  }
}
