import type { MessageCorrection, SecondReading } from '../contract/types';
import { Asked } from '../correct/asked';
import { messageFor } from '../correct/message';
import { PlandeckError } from '../errors';
import type { DecisionCandidate } from '../plan/candidates/decisions/unit';
import { isBlank } from '../plan/outline/lines';
import type { ReadOptions } from '../plan/types';
import { keyOf } from '../plan/verdict/corrections';
import { isItem, startOf } from '../plan/verdict/judgement';
import { wordsOfLine } from '../plan/verdict/second-reading';
import type { LabelledSpan } from './types';

// This file turns "lines 12 to 15 are a decision" into the words by which that is stored.

/** `index` is the line, from 0, on which a task or a decision then starts. */
export type PlacedSpan =
  | { span: LabelledSpan; message: MessageCorrection }
  | { span: LabelledSpan; item: SecondReading['items'][number]; index: number };

/** A question's heading stands at most this many lines above it. */
const HEADING_REACH = 3;

/** Null for lines that cannot be a message. */
export function placeDraft(text: string, options: ReadOptions, span: LabelledSpan): PlacedSpan | null {
  try {
    return {
      span,
      message: messageFor(
        new Asked(text, options, { line: span.line, to: span.endLine, as: 'draft' }),
        [],
        true,
      ),
    };
  } catch (error) {
    if (error instanceof PlandeckError) return null;
    throw error;
  }
}

/** A decision that the signs found here already has the right bounds, and keeps its id. */
function foundDecision(asked: Asked, span: LabelledSpan, all: LabelledSpan[]): DecisionCandidate | undefined {
  const others = all.filter((one) => one !== span && one.kind === 'decision' && one.line !== span.line);
  const fitting = asked.reading.verdict.judgements.flatMap((one) => {
    const { candidate } = one;
    if (candidate.type !== 'decision' || !(isItem(one) || one.outcome === 'maybe')) return [];
    const [line, endLine] = [startOf(candidate) + 1, Math.max(candidate.to, candidate.first.index + 1)];
    const isHere = line >= span.line - HEADING_REACH && line <= span.endLine && endLine >= span.line;
    const holdsOther = others.some((other) => line <= other.line && other.line <= endLine);
    return isHere && !holdsOther ? candidate : [];
  });
  return fitting.find(({ first }) => first.index === asked.at.index) ?? fitting[0];
}

/** Null for lines that have no words. */
export function placeEntry(
  text: string,
  options: ReadOptions,
  span: LabelledSpan,
  all: LabelledSpan[],
): PlacedSpan | null {
  const as = span.kind === 'task' ? 'task' : 'decision';
  const askedAt = (line: number): Asked => new Asked(text, options, { line, as });
  const { source } = askedAt(span.line).reading;
  const first = source.lines.slice(span.line - 1, span.endLine).find((line) => !isBlank(line));
  if (!first) return null;
  const asked = askedAt(first.index + 1);
  const candidate =
    (as === 'decision' && foundDecision(asked, span, all)) ||
    asked.candidates.find(({ type }) => type === as);
  const words = candidate ? keyOf(candidate) : wordsOfLine(source, first);
  if (!words) return null;
  const index = (candidate?.first ?? first).index;
  return { span, index, item: { as, words, ...(!candidate && { isApart: true }) } };
}
