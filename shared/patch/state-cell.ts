import { fold } from '../contract/fold';
import { LANGUAGES } from '../contract/manifest';
import type { Terms } from '../contract/terms';
import { hasStamp } from '../plan/blocks/inline/stamp';
import type { Tick } from '../plan/candidates/tasks/words';
import { TASK_STATES, type TaskState } from '../plan/types';
import type { Marks } from './marks';
import type { Splice } from './types';

type CellTick = Extract<Tick, { form: 'cell' }>;

const EMOJI = { open: '', doing: '⏳', done: '✅', cancelled: '❌', deferred: '⏩' };

const isBare = (written: string, terms: Terms): boolean =>
  !fold(written) ||
  terms.is(written, ...TASK_STATES) ||
  (hasStamp(written) && /^\W*\*\*[^*]+\*\*$/.test(written));

/** The word for a state, in the language and the case of the word that it replaces. */
function wordLike(model: string, state: TaskState): string {
  const key = fold(model);
  const { terms } =
    Object.values(LANGUAGES).find((language) =>
      TASK_STATES.some((known) => language.terms[known]?.some((word) => fold(word) === key)),
    ) ?? (LANGUAGES.en as (typeof LANGUAGES)[string]);
  const word = terms[state]?.[0] ?? state;
  const letters = model.replace(/[^A-Za-zÀ-ÿ]/g, '');
  if (letters && letters === letters.toLowerCase()) return word.toLowerCase();
  if (letters.length > 1 && letters === letters.toUpperCase()) return word.toUpperCase();
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/**
 * The new texts to try for a status cell. A bare status is replaced, and one with more words is kept, struck
 * out.
 */
function textsFor({ written }: CellTick, state: TaskState, beside: Tick[], terms: Terms): string[] {
  const hasEmoji = !/^[\p{L}\p{N}* _`-]+$/u.test(written);
  // An empty cell gets an emoji, so it is a model only for a cell that has an emoji too.
  const used = beside.flatMap((tick) =>
    tick.form === 'cell' && isBare(tick.written, terms) && (tick.written || hasEmoji) ? tick.written : [],
  );
  const [, stamp = written, kept] = /^(.*?) ?~~(.+)~~$/.exec(written) ?? [];
  const said = kept ?? (isBare(written, terms) ? '' : written);
  const word = wordLike(said ? '' : stamp, state);
  if (said && state === 'open') return [kept ?? written.replace(/^✅ /, ''), `${word} ~~${said}~~`];
  if (said) return [state === 'done' ? '✅' : word, word].map((lead) => `${lead} ~~${said}~~`);
  const wrap = /^(\*\*|[*_`]).+\1$/.exec(written)?.[1] ?? '';
  const own = !hasEmoji || state === 'open' ? wrap + word + wrap : `${EMOJI[state]} ${word}`;
  return [
    ...used.slice(0, 1),
    ...(state === 'done' && !fold(written) ? ['✅'] : []),
    own,
    word,
    wordLike('', state),
  ];
}

/**
 * The ways to set a status cell. The last adds Plandeck's stamp, for a row that would otherwise stop being a
 * task.
 */
export function setCell(
  cell: CellTick,
  state: TaskState,
  beside: Tick[],
  terms: Terms,
  marks: Marks,
): Splice[][] {
  const said = isBare(cell.written, terms) ? '' : ` ~~${cell.written.replaceAll('~~', '')}~~`;
  const stamped = state === 'open' ? [] : [marks.stamp(state).trim() + said];
  return [...textsFor(cell, state, beside, terms), ...stamped].map((text) => [
    { start: cell.start, end: cell.end, text },
  ]);
}
