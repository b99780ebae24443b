import type { Source } from '../plan/blocks/source';
import type { DraftEntry } from '../plan/items/entry';
import { ADDRESS_TERMS, isOneOf, type Field } from '../plan/outline/fields';
import type { Line } from '../plan/outline/lines';
import { insertion } from './splice';
import type { AddressField, Splice } from './types';
import { changedWords } from './words';

export const FIELD_LABELS = { to: 'To', cc: 'Cc', subject: 'Subject' } as const;

/**
 * The lines that may hold a routing value: first those it was read from, then the others, nearest to the body
 * first.
 */
function linesAbove(source: Source, { site, region }: DraftEntry): Line[] {
  const own = source.lines.slice(region.from, (site.body.rows[0] as Line).index + 1);
  const inFrontMatter = [...(source.outline.frontMatter?.values.values() ?? [])].map(({ line }) => line);
  const routing = site.routingLines.map(({ index }) => source.line(index));
  return [
    ...new Set([...routing, ...[...inFrontMatter, ...own.filter((line) => source.field(line))].reverse()]),
  ];
}

function changedOn(source: Source, line: Line, old: string, value: string): Splice[][] {
  if (!value)
    return [[{ start: line.start, end: source.lines[line.index + 1]?.start ?? line.end, text: '' }]];
  // Several fields may share a line, and two of them may say the same.
  const starts = [...[...line.text.matchAll(/[:：]/g)].map(({ index }) => index + 1), line.contentAt];
  return starts.map((at) =>
    changedWords(source.outline.text, { start: line.start + at, end: line.end }, old, value),
  );
}

/**
 * Adds a routing line in the style of an existing one. To goes above that line, and other fields below it.
 */
function besideField({ line, bold }: Field, field: AddressField, value: string): Splice[] {
  const label = bold ? `**${FIELD_LABELS[field]}:**` : `${FIELD_LABELS[field]}:`;
  const text = `${line.raw.slice(0, line.contentAt)}${label} ${value}${line.raw.endsWith('  ') ? '  ' : ''}`;
  return [field === 'to' ? insertion(line.start, `${text}\n`) : insertion(line.end, `\n${text}`)];
}

/** The ways to set To, Cc or Subject: where it stands, else beside the other fields, else above the body. */
export function addressCandidates(
  source: Source,
  draft: DraftEntry,
  field: AddressField,
  value: string,
): Splice[][] {
  const old = draft.item[field];
  const lines = linesAbove(source, draft);
  const holding = old ? lines.filter(({ text }) => text.includes(old.split(' ', 1)[0] as string)) : [];
  const changed = holding.flatMap((line) => changedOn(source, line, old ?? '', value));
  if (!value) return changed;

  const { body, margin } = draft.site;
  const routing = lines
    .filter(({ index }) => index >= draft.from && index <= (body.rows[0] as Line).index)
    .sort((a, b) => b.index - a.index)
    .map((line) => source.field(line.role === 'fence' ? { ...line, role: 'text' } : line))
    .filter((found) => isOneOf(found, ...ADDRESS_TERMS));
  const beside = (field === 'subject' ? routing : routing.toReversed()).map((model) =>
    besideField(model, field, value),
  );
  const top = source.line(body.fence?.from ?? (body.rows[0] as Line).index);
  const alone = `${margin}**${FIELD_LABELS[field]}:** ${value}\n${margin.trimEnd()}\n`;
  return [...changed, ...beside, [insertion(top.start, alone)]];
}
