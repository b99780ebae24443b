import type { Source } from '../plan/blocks/source';
import type { Body } from '../plan/candidates/drafts/body';
import type { DraftSite } from '../plan/items/sites';
import type { Fence } from '../plan/outline/fences';
import type { Line } from '../plan/outline/lines';
import { withoutNoise } from '../plan/outline/noise';
import type { Splice } from './types';

/** A body as it is stored: \n line ends, and no blank lines around it. */
export function tidyBody(body: string): string {
  return withoutNoise(body)
    .text.replace(/\r\n?/g, '\n')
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

function wrapped(prefix: string, lines: string[]): string {
  return lines.map((line) => prefixed(prefix, line)).join('\n');
}

function inNewFence(prefix: string, body: string, char: string): string {
  const run = runAround(body, char);
  return wrapped(prefix, [run, ...body.split('\n'), run]);
}

/**
 * The ways to replace a fenced body. The fence is lengthened if the new text contains one, and closed if it
 * has to be.
 */
function inFence(source: Source, old: Body, fence: Fence, body: string): Splice[][] {
  const inPlace = changedRows(old, body);
  const needed = runAround(body, fence.run.charAt(0));
  const outgrows = needed.length > fence.run.length;
  const run = outgrows ? needed : fence.run;
  const lengthen = (line: Line): Splice => {
    const start = line.start + line.contentAt;
    return { start, end: start + (/^[`~]+/.exec(line.content)?.[0].length ?? 0), text: run };
  };
  const last = source.line(fence.to - 1);
  const rest = fence.closed
    ? [...inPlace, lengthen(last)]
    : [
        {
          start: (old.rows[0] as Line).start,
          end: last.end,
          text: wrapped(old.prefix, [...body.split('\n'), run]),
        },
      ];
  const mended = [lengthen(source.line(fence.from)), ...rest];
  const open = source.line(fence.from);
  const labelled = [{ start: open.start, end: open.start, text: `${old.prefix}**Draft:**\n` }, ...mended];
  const tildes = [{ start: open.start, end: last.end, text: inNewFence(old.prefix, body, '~') }];
  const others = [mended, labelled, ...(old.rows[0]?.index === fence.from + 1 ? [tildes] : [])];
  return outgrows && fence.repair !== 'nested' ? others : [inPlace, ...others];
}

/**
 * The ways to write a new body: in its present wrapper, or else in a fence, where no text counts as syntax.
 */
export function editCandidates(source: Source, { body: old, margin }: DraftSite, body: string): Splice[][] {
  if (old.fence) return inFence(source, old, old.fence, body);
  const label = old.firstPrefix.replace(/\s*[*_]?["“「]?$/, '');
  const range = { start: (old.rows[0] as Line).start, end: source.line(old.to - 1).end };
  const fenced = (prefix: string, above: string, char = '`'): Splice[] => [
    { ...range, text: above + inNewFence(prefix, body, char) },
  ];
  const keptLabel = /[^\s>]/.test(label) ? `${label}\n` : '';
  return [
    changedRows(old, body),
    fenced(margin, keptLabel),
    // Routing that stands in a quote needs its body there too.
    fenced(old.prefix, keptLabel),
    // A body without routing may be a draft only because of its greeting. A label keeps it a draft after the
    // edit.
    fenced(margin, `${margin}**Draft:**\n`),
    fenced(margin, keptLabel, '~'),
    fenced(margin, `${margin}**Draft:**\n`, '~'),
  ];
}
