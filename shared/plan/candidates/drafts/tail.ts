import { readOption } from '../../blocks/inline/option-line';
import { readLineHeading } from '../../blocks/line-headings';
import type { Source } from '../../blocks/source';
import { isBlank, itemEnd, nextFilled, previousFilled, type Line } from '../../outline/lines';
import { enclosureAt, quotedNoteAt } from './bounds';
import { classOf, greets, isClass, ITALIC } from './classes';
import { isMarkOrGrounding, leaves, startsHead, stepFrom, type Bounds } from './reach';

const opensDetails = ({ content }: Line): boolean => /^<details/i.test(content);

function detailsEnd({ lines }: Source, open: Line): number {
  let close = open.index;
  while (
    lines[close] &&
    lines[close]?.role !== 'heading' &&
    !/<\/details>/i.test(lines[close]?.content ?? '')
  )
    close += 1;
  return lines[close]?.role === 'text' ? close + 1 : open.index + 1;
}

/** A remark takes the lines that wrap it, and the points under it. */
function remarkEnd(source: Source, line: Line): number {
  const { lines } = source;
  if (line.quote > 0) return enclosureAt(source, line.index).to;
  if (opensDetails(line)) return detailsEnd(source, line);
  if (line.marker) return itemEnd(lines, line, lines.length);
  let end = stepFrom(source, line.index);
  if (isClass(source, line, 'state', 'note', 'comment')) return end;
  const hasValue = Boolean(source.field(line)?.value);
  for (let next; (next = lines[hasValue ? end : nextFilled(lines, end)]);) {
    const isPoint =
      next.marker && next.indent >= line.indent && isClass(source, next, 'text', 'field', 'remark', 'state');
    const isWrapped = next.index === end && !next.marker && classOf(source, next) === 'text';
    if (!isPoint && !isWrapped) break;
    end = isPoint ? itemEnd(lines, next, lines.length) : end + 1;
  }
  return end;
}

/** Whether a line introduces a fence, a quote or the next draft's routing, and so belongs to that. */
function leadsOn(source: Source, line: Line): boolean {
  const { lines } = source;
  if (isClass(source, line, 'state', 'note', 'comment')) return false;
  if (!source.field(line)?.value && classOf(source, lines[nextFilled(lines, line.index + 1)]) === 'enclosed')
    return true;
  let next = line.index;
  while (isClass(source, lines[next], 'field', 'remark')) next += 1;
  const isStack = next > line.index && next < lines.length && isBlank(lines[line.index - 1]);
  return isStack && startsHead(source, source.line(next));
}

/** Whether a quote is a remark rather than a second message: nothing introduces it, and it greets no one. */
function isQuotedAside(source: Source, line: Line): boolean {
  const above = previousFilled(source.lines, line.index);
  return !/[:：*]$/.test(above?.content ?? '') && !greets(source, line.content);
}

function isRemark(source: Source, line: Line, isInReach: boolean): boolean {
  if (line.quote > 0)
    return quotedNoteAt(source, line)?.isSure === true || (isInReach && isQuotedAside(source, line));
  if (readOption(line, source.terms)) return false;
  if (
    isClass(source, line, 'state', 'note', 'remark', 'comment') ||
    opensDetails(line) ||
    ITALIC.test(line.content)
  )
    return true;
  const field = source.field(line);
  if (field?.value) return field.term !== null || (!line.marker && (field.bold || isInReach));
  return isInReach && classOf(source, line) === 'text' && !line.marker && !readLineHeading(source, line);
}

/** Where the marks and remarks after a body end. Up to `reach`, plain prose is a remark too. */
export function tailEnd(source: Source, from: number, reach: number, bounds: Bounds): number {
  const { lines } = source;
  for (let end = from; ;) {
    const next = lines[nextFilled(lines, end)];
    const afterRule = next?.role === 'rule' ? lines[nextFilled(lines, next.index + 1)] : undefined;
    const line = isMarkOrGrounding(source, afterRule) ? afterRule : next;
    if (!line || leaves(source, line, bounds) || startsHead(source, line)) return end;
    if (leadsOn(source, line) || !isRemark(source, line, line.index < reach)) return end;
    end = remarkEnd(source, line);
  }
}
