import type { BoxedText, Box } from '../../blocks/inline/box';
import { statusOf } from '../../blocks/inline/done-mark';
import { continuesLine } from '../../blocks/inline/plain';
import { hasStamp, readTaskMark, type TaskMark } from '../../blocks/inline/stamp';
import type { Source } from '../../blocks/source';
import type { Keyword, PlacedTag } from '../../dialects/dialect';
import { askDialects, dialectsOf } from '../../dialects/index';
import { contentStart, withoutCuts, type Line, type Range } from '../../outline/lines';
import { TASK_STATES, type Tag, type TaskState } from '../../types';

/** What holds a task's state, and so what a click changes. */
export type Tick =
  | { form: 'box'; box: Box }
  | { form: 'keyword'; keyword: Keyword }
  | ({ form: 'text'; written: string; mark: TaskMark | null } & Range)
  | ({ form: 'cell'; written: string } & Range);

export interface TaskWords {
  tick: Tick;
  state: TaskState;
  status: string | null;
  /** Markdown, a string for each line, without its state and its tags. */
  texts: string[];
  /** Its first line with nothing taken out but the box. */
  written: string;
  /** The first line without anything that a click adds or changes. */
  unmarked: string;
  tags: Tag[];
}

const BOXES: Record<string, { state: TaskState; status: string }> = {
  '/': { state: 'doing', status: 'in progress' },
  '~': { state: 'doing', status: 'in progress' },
  '-': { state: 'cancelled', status: 'cancelled' },
  '>': { state: 'deferred', status: 'deferred' },
  '<': { state: 'deferred', status: 'scheduled' },
  '!': { state: 'open', status: 'important' },
  '?': { state: 'open', status: 'question' },
  '*': { state: 'open', status: 'starred' },
};

function stateOfBox(
  source: Source,
  { ticked, written, start, bracketed }: Box,
): Pick<TaskWords, 'state' | 'status'> {
  if (ticked) return { state: 'done', status: null };
  if (askDialects(source, ({ isArchived }) => isArchived?.(source, start)))
    return { state: 'cancelled', status: 'archived' };
  const own = askDialects(source, ({ meanings }) => meanings?.[written]);
  return (
    own ?? BOXES[written] ?? { state: 'open', status: bracketed && written.trim() ? `[${written}]` : null }
  );
}

/** The states for which the tool that reads a task has no mark. */
export function statesLacking(source: Source, tick: Tick): TaskState[] {
  if (tick.form === 'keyword') return TASK_STATES.filter((state) => !tick.keyword.words[state]);
  const own = tick.form === 'box' && askDialects(source, ({ boxes }) => boxes);
  return own ? TASK_STATES.filter((state) => !own[state]) : [];
}

export function tagsIn(source: Source, text: string): PlacedTag[] {
  const found: PlacedTag[] = [];
  for (const { tags } of dialectsOf(source)) if (tags) found.push(...tags(text));
  return found;
}

/** Takes the tags out of a task's words. */
function withTags(source: Source, words: TaskWords): TaskWords {
  const [shown = ''] = words.texts;
  const tags = tagsIn(source, shown);
  if (tags.length === 0) return words;
  const marks = tagsIn(source, words.unmarked).filter(
    ({ kind, isMark }) => isMark || kind === 'done' || kind === 'cancelled',
  );
  return {
    ...words,
    texts: [withoutCuts(shown, tags).trim() || shown],
    tags: tags.toSorted((a, b) => a.start - b.start).map(({ kind, value }) => ({ kind, value })),
    unmarked: withoutCuts(words.unmarked, marks),
  };
}

export function boxedWords(source: Source, { box, text }: BoxedText): TaskWords {
  const mark = readTaskMark(text, source.terms);
  const { state, status } = stateOfBox(source, box);
  const isMarked = state === 'done' && mark !== null;
  return withTags(source, {
    tick: { form: 'box', box },
    state,
    status: isMarked ? statusOf(mark) : status,
    written: text,
    texts: [isMarked ? mark.text : text],
    unmarked: mark?.text ?? text,
    tags: [],
  });
}

export function keywordWords(source: Source, keyword: Keyword, text: string, written = text): TaskWords {
  const tick = { form: 'keyword', keyword } as const;
  return withTags(source, {
    tick,
    state: keyword.state,
    status: null,
    written,
    texts: [text],
    unmarked: text,
    tags: [],
  });
}

/** Words with no box, which stand at `start` in the file. */
export function plainWords(source: Source, written: string, start: number): TaskWords {
  const mark = readTaskMark(written, source.terms);
  const text = mark?.text ?? written;
  return withTags(source, {
    tick: { form: 'text', start, end: start + written.length, written, mark },
    state: mark?.state ?? 'open',
    status: statusOf(mark),
    written,
    texts: [text],
    unmarked: text,
    tags: [],
  });
}

/**
 * A filler for each character between two wrapped lines, so that offsets in the joined text match the file.
 */
const WRAP = '\ue001';

/** A sentence that wraps is marked as a whole, so that no stamp lands in the middle of it. */
function wrappedWords(source: Source, lines: Line[], own: TaskWords): TaskWords | null {
  const ends = lines.map((line) => contentStart(line) + line.content.length);
  const joined = lines
    .map((line, i) => WRAP.repeat(i === 0 ? 0 : contentStart(line) - (ends[i - 1] as number)) + line.content)
    .join('');
  const whole = plainWords(source, joined, contentStart(lines[0] as Line));
  if (whole.state !== 'open' && !hasStamp(joined)) return null;
  const firstOf = (text: string): string => text.split(WRAP, 1)[0] as string;
  const texts = (whole.texts[0] as string).split(/\ue001+/);
  return { ...whole, texts, written: own.written, unmarked: firstOf(whole.unmarked) };
}

/** The words of a list item or a paragraph. */
export function wordsOfLead(source: Source, lead: readonly Line[], boxed: BoxedText | null): TaskWords {
  const first = lead[0] as Line;
  const own = !boxed && askDialects(source, ({ keyword }) => keyword?.(source, first));
  let words: TaskWords;
  if (boxed) words = boxedWords(source, boxed);
  else if (own) words = keywordWords(source, own.keyword, own.text, first.content);
  else words = plainWords(source, first.content, contentStart(first));
  if (lead.length === 1) return words;

  const stacked = lead.findIndex(
    (line, i) => i > 0 && !continuesLine(lead[i - 1]?.content ?? '', line.content),
  );
  const wrapped = lead.slice(0, stacked < 0 ? undefined : stacked);
  if (words.tick.form === 'text' && words.state === 'open')
    words = wrappedWords(source, wrapped, words) ?? words;
  return { ...words, texts: [...words.texts, ...lead.slice(words.texts.length).map((line) => line.content)] };
}
