import type { Correction, ItemType } from '../contract/types';
import { PlandeckError } from '../errors';
import { plainOf } from '../plan/blocks/inline/plain';
import { wordCount } from '../plan/blocks/inline/text-tests';
import { greets, signsOff } from '../plan/candidates/drafts/classes';
import { excerptOf } from '../plan/items/reading';
import { forItsFile } from '../plan/read';
import type { ReadOptions } from '../plan/types';
import { headingKey, isRuleFor, keyOf, regionsAbove } from '../plan/verdict/corrections';
import { isItem, type AnyCandidate } from '../plan/verdict/judgement';
import { Asked, refusal } from './asked';
import { itemMadeBy } from './confirm';
import { earlierRulings, rulingFor } from './doubt';
import { earlierOptions, optionsFor } from './options';
import { messageFor, messagesAt } from './message';
import type { Corrected, CorrectionRequest } from './types';

// This file turns "line 12 is a task" into corrections by words, which outlive the line's number.

const correctionsOf = ({ options }: Asked): Correction[] => options.contract?.corrections ?? [];

/** Compares by value, since a cached reading holds equal copies of the corrections. */
const isSameMessage = (a: Correction, b: Correction): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The earlier corrections of this line, or of the item that it is in. */
function earlierCorrections(asked: Asked): Correction[] {
  const { as } = asked.request;
  const all = correctionsOf(asked);
  if (all.length === 0) return [];
  const items =
    as === 'auto' ? [asked.item, asked.with({ drop: all }).item] : [as === 'text' ? asked.item : undefined];
  const subjects = [...items, ...asked.starting.map(({ candidate }) => candidate)];
  const keys = [asked.words, ...subjects.flatMap((one) => (one ? keyOf(one) : []))];
  const messages = as === 'task' || as === 'decision' ? [] : messagesAt(asked);
  const drop = all.filter((one) =>
    'words' in one ? keys.includes(one.words) : messages.some((other) => isSameMessage(one, other)),
  );
  // A message that was edited has a correction for each wording, and the next best then takes over.
  return drop.some((one) => 'starts' in one) ? [...drop, ...earlierCorrections(asked.with({ drop }))] : drop;
}

function underHeading(asked: Asked, as: ItemType | 'text' | 'auto'): Corrected {
  const { reading, request } = asked;
  const own = reading.verdict.regions.at(asked.at.index);
  // A rule that is asked for on a heading is for that heading, unless the heading is an item itself.
  const subject = asked.item ?? (asked.at.index < own.from ? undefined : asked.candidates[0]);
  const isTitled = reading.plan.drafts.some(
    ({ heading, bodyLines }) => heading && subject && bodyLines.first === excerptOf(subject).line,
  );
  const regions = subject ? regionsAbove(subject) : [own];
  const region = (isTitled && regions[1]) || regions[0];
  const heading = region && !region.isIntro ? headingKey(region) : '';
  if (!region || !heading) throw refusal(`Line ${request.line} stands under no heading.`);

  const rules = correctionsOf(asked).filter((one) => 'heading' in one && isRuleFor(one, region));
  if (as === 'auto') return { add: [], drop: rules, about: region.name };
  const type = as === 'text' ? (request.type ?? subject?.type ?? 'task') : as;
  const isOverruled = (one: Correction): boolean =>
    ('type' in one && one.type === type) || (as !== 'text' && one.as !== 'text');
  const drop = [...rules.filter(isOverruled), ...earlierCorrections(asked)];
  return { add: [{ as, type, heading }], drop, about: region.name };
}

/** "Hi Sam," or "Thanks, Kai". */
function isCommonplace({ reading: { source }, at: { content } }: Asked): boolean {
  return wordCount(content) <= 4 && (greets(source, content) || signsOff(source, content));
}

/**
 * Whether a new candidate replaces an old one: the same message with other bounds, or the same options under
 * another question.
 */
function isStandIn(was: AnyCandidate, now: AnyCandidate): boolean {
  if (was.type === 'draft' && now.type === 'draft') return now.from < was.body.to && was.from < now.body.to;
  return (
    was.type === 'decision' &&
    now.type === 'decision' &&
    was.group !== null &&
    was.group.from === now.group?.from
  );
}

function asText(asked: Asked, drop: Correction[]): Omit<Corrected, 'drop'> {
  const subject = asked.item ?? asked.starting.find(({ outcome }) => outcome === 'maybe')?.candidate;
  const words = subject ? keyOf(subject) : asked.words;
  if (!words) throw refusal(`Line ${asked.request.line} has no words to correct.`);
  const add: Correction[] = [{ as: 'text', words }];
  const after = asked.with({ add, drop }).reading.verdict.judgements.filter(isItem);
  for (const { candidate } of after)
    if (subject && isStandIn(subject, candidate)) add.push({ as: 'text', words: keyOf(candidate) });
  return {
    add,
    about: subject ? excerptOf(subject).text : plainOf(asked.at.content),
    was: subject?.type,
    isCommon: subject?.type !== 'draft' && isCommonplace(asked),
  };
}

function asItem(asked: Asked, drop: Correction[], as: ItemType): Omit<Corrected, 'drop'> {
  const bare = asked.with({ drop });
  const correction = as === 'draft' ? messageFor(bare, drop) : { as, words: asked.words };
  if ('words' in correction && !correction.words)
    throw refusal(`Line ${asked.request.line} has no words to correct.`);
  const item = itemMadeBy(correction, bare);
  const isOneLine = item.type !== 'draft' || item.bodyLines.first === item.bodyLines.last;
  return {
    add: [correction],
    about: item.type === 'draft' ? item.body : item.type === 'task' ? item.text : item.question,
    isCommon: isOneLine && isCommonplace(asked),
  };
}

/** What to add to the contract's corrections, and to drop from them, so that a line reads as asked. */
export function correctionFor(text: string, options: ReadOptions, request: CorrectionRequest): Corrected {
  const { line, as, to, always } = request;
  if (to !== undefined && (as !== 'draft' || always))
    throw new PlandeckError('invalid', 'Only a single draft can be given a last line.');
  if (to !== undefined && to < line)
    throw new PlandeckError('invalid', `Line ${to} stands above line ${line}.`);
  const asked = new Asked(text, forItsFile(options), request);
  if (as === 'inside' || as === 'outside') return rulingFor(asked, as);
  if (as === 'options') return optionsFor(asked);
  if (always) return underHeading(asked, as);
  const drop = [
    ...new Set([
      ...earlierCorrections(asked),
      ...(as === 'auto' ? [...earlierRulings(asked), ...earlierOptions(asked)] : []),
    ]),
  ];
  if (as === 'auto') return { add: [], drop, about: asked.item?.plain ?? plainOf(asked.at.content) };
  return { drop, ...(as === 'text' ? asText(asked, drop) : asItem(asked, drop, as)) };
}
