import type { Correction, MessageCorrection } from '../contract/types';
import type { Intent } from '../patch/types';
import { Regions } from '../plan/blocks/regions';
import { isClass } from '../plan/candidates/drafts/classes';
import { correctedDraft, messageStartAt, type MessageStart } from '../plan/candidates/drafts/corrected';
import type { DraftCandidate } from '../plan/candidates/drafts/draft';
import { lineAt } from '../plan/explain';
import { findItem } from '../plan/items';
import { excerptOf } from '../plan/items/reading';
import type { Line } from '../plan/outline/lines';
import { readPlan } from '../plan/read';
import type { ReadOptions } from '../plan/types';
import { gistOf, headingsBelow, messageLineKey, wordedFrom } from '../plan/verdict/messages';
import { correctedDrafts } from '../plan/verdict/promoted';
import { refusal, type Asked } from './asked';

/** The drafts that the reader lists by itself. */
function listedDrafts({ reading }: Asked): DraftCandidate[] {
  return reading.verdict.judgements.flatMap(({ candidate }) =>
    candidate.type === 'draft' && candidate.boundedBy !== 'correction' ? candidate : [],
  );
}

/** Where a message would start. A heading or a line of routing stands for the message under it. */
function startOf(asked: Asked): MessageStart | undefined {
  const { at, reading } = asked;
  const { source } = reading;
  const [regions, listed] = [new Regions(source), listedDrafts(asked)];
  const isHead = (line: Line): boolean =>
    isClass(source, line, 'routing', 'marker') ||
    (isClass(source, line, 'opener') && !source.field(line)?.value);
  const first = wordedFrom(source, messageStartAt(at, regions, listed)).find((line) => !isHead(line));
  const under =
    first !== at && listed.find(({ from, body }) => from <= (first?.index ?? -1) && at.index < body.to);
  const start =
    (under && under.body.rows.find((row) => row.index >= at.index && messageLineKey(source, row))) || first;
  return start && messageStartAt(start, regions, listed);
}

/** The corrections that bound a message on the lines asked about. A new one below its end is another message. */
export function messagesAt(asked: Asked): Correction[] {
  const { source } = asked.reading;
  const { as, to } = asked.request;
  const own = as === 'draft' ? undefined : asked.item;
  const start = (as === 'text' ? undefined : startOf(asked)?.start) ?? asked.at;
  return correctedDrafts(source, new Regions(source), listedDrafts(asked))
    .filter(
      ({ draft }) =>
        (draft.from < (to ?? start.index + 1) && start.index < draft.body.to) ||
        (own?.type === 'draft' && own.from === draft.from),
    )
    .map(({ correction }) => correction);
}

/** `earlier` are the corrections that it replaces: to move a message's start leaves its end where the user put it. */
export function messageFor(asked: Asked, earlier: Correction[], mayHaveHeadings = false): MessageCorrection {
  const { reading, request } = asked;
  const { source } = reading;
  const messageStart = startOf(asked);
  const limit = request.to === undefined ? undefined : lineAt(reading, request.to).index;
  if (!messageStart || messageStart.start.index > (limit ?? Infinity))
    throw refusal(`There are no words from line ${request.line} to make a draft of.`);
  const headings = headingsBelow(source, messageStart.start).filter(
    ({ from }) => from <= (limit ?? 0),
  ).length;
  if (headings > 0 && !mayHaveHeadings) throw refusal('A message cannot run on past a heading.');

  const worded = wordedFrom(source, messageStart, headings);
  const keyOf = (line: Line): string => messageLineKey(source, line);
  const keptEnd = earlier.find((one) => 'starts' in one)?.until;
  const last =
    limit === undefined
      ? worded.find((line) => keyOf(line) === keptEnd)
      : worded.findLast(({ index }) => index <= limit);
  const next = last && worded[worded.indexOf(last) + 1];
  return {
    as: 'draft',
    starts: keyOf(messageStart.start),
    says: gistOf(correctedDraft(source, messageStart, last ?? null)?.body.text ?? ''),
    ...(last && { until: keyOf(last) }),
    ...(next && { before: keyOf(next) }),
    ...(headings > 0 && { headings }),
  };
}

/** A message that the user has bounded is known by its words, so an edit of them needs a correction of its own. */
export function messageAfterEdit(
  text: string,
  options: ReadOptions,
  intent: Intent,
): MessageCorrection | null {
  const { corrections = [], secondReadings = [], markers } = options.contract ?? {};
  if (intent.type !== 'edit' || corrections.length + secondReadings.length === 0) return null;
  const { plan, verdict } = readPlan(text, options);
  const { item } = findItem(plan, intent);
  const isBounded = (draft: DraftCandidate): boolean =>
    draft.boundedBy === 'correction' &&
    item?.type === 'draft' &&
    excerptOf(draft).line === item.bodyLines.first;
  if (!verdict.drafts.some(isBounded)) return null;
  const says = gistOf(intent.body);
  if (corrections.some((one) => 'says' in one && one.says === says)) return null;
  const { source } = readPlan(intent.body, { contract: { markers } });
  const keys = source.lines.map((line) => messageLineKey(source, line)).filter(Boolean);
  const headings = source.outline.headings.length;
  return keys[0]
    ? { as: 'draft', starts: keys[0], says, until: keys.at(-1), ...(headings > 0 && { headings }) }
    : null;
}
