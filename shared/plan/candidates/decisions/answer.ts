import type { Terms } from '../../../contract/terms';
import { choicesOn } from '../../blocks/inline/choices';
import { readOption } from '../../blocks/inline/option-line';
import { isPlaceholder } from '../../blocks/inline/text-tests';
import type { Source } from '../../blocks/source';
import type { Slot } from '../../dialects/dialect';
import { askDialects } from '../../dialects/index';
import { slotBehind } from '../../dialects/answer-slots';
import { isOneOf, splitStamp, unadorned } from '../../outline/fields';
import { withContent, type Line } from '../../outline/lines';
import { keysIn } from '../../choice';
import { namedOption, type Keyed } from './recommendation';

export interface Answer {
  answer: string;
  status: string | null;
}

/** The words of a line's answer, unless it is a blank left to be filled in. */
export function answerOn(source: Source, line: Line | undefined): string | null {
  const field = source.field(line);
  if (!field?.term || choicesOn(field.line.content).length > 0) return null;
  const { terms } = source;
  const { label, value } = field;
  // "Decision:" may as well introduce the question, so it counts only when it names an option.
  const namesOption = (): boolean =>
    splitStamp(value).stamp !== null ||
    /^\W*[A-H]\W*(?:$|[—–(,.-])/.test(value) ||
    readOption(
      withContent(
        field.line,
        `${unadorned(value)
          .replace(/[,(].*/, '')
          .trim()}:`,
      ),
      terms,
    )?.explicit === true;
  if (!isOneOf(field, 'decided') && !(terms.is(label, 'decision') && namesOption())) return null;
  const isBlank = !splitStamp(value).stamp && (isPlaceholder(value, terms) || terms.is(value, 'open'));
  return isBlank ? null : value;
}

/** The slot that another tool's syntax provides for the answer, if this line is one. */
export function toolSlotOn(source: Source, line: Line): Slot | null {
  const below = source.lines[line.index + 1];
  const slot = line.role === 'text' ? askDialects(source, ({ slot }) => slot?.(line, below)) : null;
  return slot && choicesOn(line.content).length === 0 ? slot : null;
}

/** An "Answer:" that the agent left blank. */
export function blankOn(source: Source, line: Line): Slot | null {
  const field = source.field(line);
  if (!isOneOf(field, 'decided') || answerOn(source, line) !== null || !line.content.endsWith(field.value))
    return null;
  if (choicesOn(line.content).length > 0) return null;
  const label = line.content.slice(0, line.content.length - field.value.length).trimEnd();
  const isOverList = field.value === '' && source.lines[line.index + 1]?.role === 'text';
  return isOverList ? null : { ...slotBehind(line, label.length), written: null };
}

/** One of our marks, or an answer that the agent wrote down. */
export function isMark(source: Source, line: Line | undefined): boolean {
  return source.isNote(line) || answerOn(source, line) !== null;
}

export function recommends(source: Source, line: Line): boolean {
  if (line.role !== 'text' && line.role !== 'heading') return false;
  const { terms } = source;
  if (isOneOf(source.field(line), 'recommendation')) return true;
  const opening = line.content.slice(0, 40).split(' ', 4).join(' ');
  const isOwnWord = terms.starts(opening, 'writer') && terms.within(opening, 'recommends');
  return (isOwnWord || terms.starts(opening, 'recommendation')) && !/[?？]$/.test(line.content);
}

/** Whether a line holds an answer or a recommendation, which ends a list of options. */
export function isVerdict(source: Source, line: Line): boolean {
  const labelsAnswer = isOneOf(source.field(line), 'decided') && choicesOn(line.content).length === 0;
  return (
    isMark(source, line) || labelsAnswer || recommends(source, line) || toolSlotOn(source, line) !== null
  );
}

export function readAnswer(value: string, options: Keyed[], terms: Terms): Answer {
  const { words, stamp } = splitStamp(value);
  const exact = options.find(({ key }) => words === `Option ${key}`);
  const several = words.startsWith('Options ') && keysIn(words, options);
  if (several) return { answer: several, status: stamp };
  // What the user typed stays their words, even when it starts like a key.
  if (exact || stamp) return { answer: exact?.key ?? words, status: stamp };
  const key = namedOption(words, options, terms);
  const plain = unadorned(words);
  return key ? { answer: key, status: plain === key ? null : plain } : { answer: plain, status: null };
}

/** A slot holds a key, or words. Words that would read as something else stand in quotation marks. */
export function readSlot(written: string, options: Keyed[], ownKey: string | undefined): Answer {
  const { words } = splitStamp(written);
  const [, key = '', rest = ''] =
    /^\W{0,3}(?:Option )?([A-Za-z]|\d\d?)(?:\W*$|\**(?:[.):]| [—–-]|(?= \()) +(.+))/s.exec(words) ?? [];
  const several = words.includes(',') && keysIn(words, options);
  if (several) return { answer: several, status: null };
  const chosen = options.find((option) => option.key === key.toUpperCase());
  const quoted = /^"(.*)"$/s.exec(words)?.[1];
  if (chosen && quoted === undefined) return { answer: chosen.key, status: rest || null };
  return { answer: quoted ?? ((key.toUpperCase() === ownKey && rest) || words), status: null };
}
