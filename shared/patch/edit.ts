import type { Line } from '../plan/lines';
import type { Reading } from '../plan/reading';
import type { Body, DraftSite } from '../plan/sites';
import { insertion } from './splice';
import type { Splice } from './types';

/** A body as it is stored: \n line ends, and no blank lines around it. */
export function tidyBody(body: string): string {
  return body
    .replace(/\r\n?/g, '\n')
    .replace(/^(?:[^\S\n]*\n)+/, '')
    .replace(/\n\s*$/, '');
}

function prefixed(prefix: string, text: string): string {
  return text ? prefix + text : prefix.trimEnd();
}

/** Replaces the lines that differ, and no others. */
function changedRows({ text, rows, firstPrefix, prefix, suffix }: Body, body: string): Splice[] {
  const wrap = (source: string): string[] =>
    `${source}${suffix}`.split('\n').map((line, i) => prefixed(i === 0 ? firstPrefix : prefix, line));
  const [old, next] = [wrap(text), wrap(body)];
  let same = 0;
  while (same < old.length && old[same] === next[same]) same += 1;
  let sameAtEnd = 0;
  while (
    sameAtEnd < Math.min(old.length, next.length) - same &&
    old.at(-1 - sameAtEnd) === next.at(-1 - sameAtEnd)
  )
    sameAtEnd += 1;
  const [gone, added] = [
    rows.slice(same, rows.length - sameAtEnd),
    next.slice(same, next.length - sameAtEnd),
  ];
  const [first, last, above] = [gone[0], gone.at(-1), rows[same - 1]];
  if (first && last && added.length > 0)
    return [{ start: first.start, end: last.end, text: added.join('\n') }];
  if (above)
    return [{ start: above.end, end: (last ?? above).end, text: added.map((line) => `\n${line}`).join('') }];
  return [
    {
      start: (rows[0] as Line).start,
      end: (rows[gone.length] as Line).start,
      text: added.map((line) => `${line}\n`).join(''),
    },
  ];
}

function runAround(body: string, char: string): string {
  const runs = body.match(char === '~' ? /~{3,}/g : /`{3,}/g) ?? [];
  return char.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), 3));
}

/** The ways to write a new body: in the wrapper that it has, else in a fence, where nothing has meaning. */
export function editCandidates(
  reading: Reading,
  { body: old, opening }: DraftSite,
  body: string,
): Splice[][] {
  const inPlace = changedRows(old, body);
  const { fence, rows } = old;
  const [first, last] = [rows[0], rows.at(-1)] as [Line, Line];
  if (fence) {
    const needed = runAround(body, fence.run[0] as string);
    const run = needed.length > fence.run.length ? needed : fence.run;
    const lengthen = (line: Line): Splice => {
      const start = line.start + line.contentAt;
      return { start, end: start + (/^[`~]+/.exec(line.content)?.[0].length ?? 0), text: run };
    };
    const close = fence.closed ? [lengthen(reading.line(fence.to - 1))] : [];
    const rewritten = {
      start: first.start,
      end: last.end,
      text: `${body}\n${run}`
        .split('\n')
        .map((line) => prefixed(old.prefix, line))
        .join('\n'),
    };
    const mended = [
      lengthen(reading.line(fence.from)),
      ...(fence.closed ? [...inPlace, ...close] : [rewritten]),
    ];
    return needed.length > fence.run.length && fence.repair !== 'nested' ? [mended] : [inPlace, mended];
  }
  const run = runAround(body, '`');
  const label = old.firstPrefix.replace(/\s*[*_]?["“「]?$/, '');
  const isLabelled = /[^\s>]/.test(label);
  const margin = opening.lead.slice(opening.lead.lastIndexOf('\n') + 1);
  const fenced = [run, ...body.split('\n'), run].map((line) => prefixed(margin, line)).join('\n');
  const whole = {
    start: first.start,
    end: reading.line(old.to - 1).end,
    text: isLabelled ? `${label}\n${fenced}` : fenced,
  };
  // With no routing above it, a body that starts like routing needs a label to stay the body.
  return [inPlace, [whole], [insertion(first.start, `${margin}**Message:**\n`), whole]];
}
