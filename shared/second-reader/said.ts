import type { SecondReading } from '../contract/types';
import type { PlanReading } from '../plan/items/reading';
import { gistOf } from '../plan/verdict/messages';
import { linePrintsOf } from '../plan/verdict/second-reading';
import type { PlacedSpan } from './place';
import type { ReaderReply, LabelledSpan } from './types';

export const holdsLine = ({ line, endLine }: LabelledSpan, index: number): boolean =>
  line <= index + 1 && index < endLine;

/** The hashes of the lines that the answer takes for items, whether or not they could be made ones. */
function itemPrintsOf(
  prints: string[],
  spans: LabelledSpan[],
  placed: PlacedSpan[],
): Set<string | undefined> {
  // A message's lines are never stored as plain, so that the signs can still find it after a heavy rewording.
  const named = spans.flatMap(({ kind, line, endLine }) =>
    kind === 'text' ? [] : prints.slice(line - 1, kind === 'draft' ? endLine : line),
  );
  return new Set([...named, ...placed.flatMap((one) => ('index' in one ? prints[one.index] : []))]);
}

/**
 * Converts a reply into a stored reading. A partial reply adds to the `earlier` reading, and overrules it on
 * its own lines.
 */
export function secondReadingOf(
  { source, plan }: PlanReading,
  { spans, isWhole }: ReaderReply,
  placed: PlacedSpan[],
  by: string,
): SecondReading {
  const { path } = source;
  const earlier = isWhole ? undefined : source.contract?.secondReadings?.find((one) => one.path === path);
  const prints = linePrintsOf(source);
  const itemPrints = itemPrintsOf(prints, spans, placed);
  const saidPlain = prints.filter(
    (_, index) => isWhole || spans.some((span) => span.kind === 'text' && holdsLine(span, index)),
  );
  const plain = [...(earlier?.plain.split(' ') ?? []), ...saidPlain].filter(
    (print) => print && !itemPrints.has(print),
  );
  const items = [...(earlier?.items ?? []), ...placed.flatMap((one) => ('item' in one ? one.item : []))];
  const overruled = plan.drafts
    .filter(({ bodyLines }) =>
      spans.some(({ line, endLine }) => line <= bodyLines.last && bodyLines.first <= endLine),
    )
    .map(({ body }) => gistOf(body));
  return {
    path,
    by: !earlier ? by : earlier.by.includes(by) ? earlier.by : `${earlier.by} or ${by}`,
    items: [...new Map(items.map((item) => [item.words, item])).values()],
    messages: [
      ...placed.flatMap((one) => ('message' in one ? one.message : [])),
      ...(earlier?.messages.filter(({ says }) => !overruled.includes(says)) ?? []),
    ],
    plain: [...new Set(plain)].join(' '),
  };
}
