import type { Markers } from '../contract/types';
import { localDay } from '../days';
import { MARK_BREAK } from '../plan/outline/fields';
import { withoutNoise } from '../plan/outline/noise';
import type { TaskState } from '../plan/types';
import type { Action, PatchOptions } from './types';

const STAMP_EMOJI = { doing: '⏳', done: '✅', cancelled: '❌', deferred: '⏩' };

/** The words that Plandeck writes, in the plain forms where the file's encoding needs them. */
export class Marks {
  readonly #markers: Markers;
  readonly #at: Date;
  readonly canEncode: (text: string) => boolean;

  constructor(markers: Markers, { at, canEncode = () => true }: PatchOptions) {
    this.#markers = markers;
    this.#at = new Date(at);
    this.canEncode = canEncode;
  }

  /** "11:14 EDT" */
  get #time(): string {
    const parts = new Intl.DateTimeFormat('en-US', { timeZoneName: 'short' }).formatToParts(this.#at);
    const zone = parts.find(({ type }) => type === 'timeZoneName')?.value;
    return `${pad(this.#at.getHours())}:${pad(this.#at.getMinutes())} ${zone}`;
  }

  get day(): string {
    return localDay(this.#at);
  }

  get #stamp(): string {
    return `${this.day} ${this.#time}`;
  }

  get #dash(): string {
    return this.canEncode('—') ? '—' : '-';
  }

  get doneWord(): string {
    return this.#markers.done;
  }

  /** What follows the title of a task with no box. */
  stamp(state: Exclude<TaskState, 'open'>): string {
    const emoji = this.canEncode(STAMP_EMOJI[state]) ? `${STAMP_EMOJI[state]} ` : '';
    return ` ${emoji}**${state === 'done' ? this.#markers.done : state.toUpperCase()} ${this.#time}**`;
  }

  /** The user's words, and when they were written. */
  stamped(words: string): string {
    return `${words.replaceAll('\n', MARK_BREAK)} ${this.#dash} ${this.#stamp}`;
  }

  decided(words: string): string {
    return `**${this.#markers.decided}:** ${this.stamped(words)}`;
  }

  sent(receipt: Extract<Action, { type: 'sent' }>['receipt']): string {
    const facts = [this.#stamp, receipt && `ts ${receipt.ts}`, receipt?.permalink];
    return `**${this.#markers.sent}:** ${oneLine(facts.filter(Boolean).join(` ${this.#dash} `))}`;
  }

  skipped(): string {
    return `**${this.#markers.skipped}:** ${this.#stamp}`;
  }

  note(words: string): string {
    return `**Note to agent:** ${this.stamped(words)}`;
  }
}

function pad(value: number): string {
  return String(value).padStart(2, '0');
}

/** The user's words as a mark gives them back: their lines, without the white space around each. */
export function markWords(text: string): string {
  return withoutNoise(text)
    .text.replaceAll(MARK_BREAK, '\n')
    .trim()
    .split(/\r\n?|\n/)
    .map(oneLine)
    .join('\n');
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}
