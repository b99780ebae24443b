/**
 * A key with no other after it for this long is a command, since the next letter of a word would come sooner.
 */
const SHORTEST_WAIT_MS = 600;
const LONGEST_WAIT_MS = 1500;
/** A slow typist's key waits for this many of their own gaps between keys. */
const GAPS_TO_WAIT = 3;
/** After this long without typing, the user is no longer taken to be writing. */
const LOOKED_UP_MS = 30_000;

/** These only move the focus, so they need not wait. */
const MOVES = /^[jk]+$/;
/** Runs of commands that start no word: ticks, undos, and a key that opens a field followed by a capital. */
const NO_WORD = /^(x[jk]|[abx]*xx|uuu|[nor]\p{Lu})$/u;
/**
 * Runs that are commands if nothing follows, but could start a word: options and ticks, two undos, or Copy
 * and Mark sent.
 */
const MAYBE_NO_WORD = /^([abx]+|uu|cs)$/;

export interface Stroke {
  /** As in `KeyboardEvent.key`. */
  key: string;
  /** Whether it is a shortcut where the focus is. */
  isShortcut: boolean;
  run(): void;
}

/** `pass` leaves the key to be handled as usual. `hold` and `prose` take it away. */
export type KeyHandling = 'pass' | 'hold' | 'prose';

/**
 * Tells commands from the words of a user who is still writing after their field has gone. A shortcut that follows
 * writing is held back: it runs if it stands alone, and is dropped if it turns out to start a word.
 */
export class ProseGuard {
  /** Null once the user is known to have stopped writing. */
  #writing: { lastKeyAt: number; isMidSentence: boolean } | null = null;
  #usualGap = 0;
  #held: Stroke[] = [];
  /**
   * The j and k presses just before the held keys. They have already run, but may be the start of the same
   * word.
   */
  #moves = '';
  #timer?: ReturnType<typeof setTimeout>;
  #dropped = '';
  readonly #onProse: (words: string) => void;

  /** `onProse` hears all the words that have been dropped since the field went. */
  constructor(onProse: (words: string) => void) {
    this.#onProse = onProse;
  }

  /** A field has the caret, or has taken a key. Enter ends a sentence. */
  noteWriting(key = ''): void {
    const gap = this.#sinceLastKey();
    if (key.length === 1 && gap < LONGEST_WAIT_MS) this.#usualGap += (gap - this.#usualGap) / 4;
    this.#writing = { lastKeyAt: Date.now(), isMidSentence: key !== 'Enter' };
    this.#dropped = '';
    this.#takeHeld();
  }

  /**
   * Runs the held keys as commands, because the user has done something deliberate such as a click or Tab.
   */
  release(): void {
    const held = this.#takeHeld();
    this.cancel();
    for (const stroke of held) stroke.run();
  }

  /** Drops the held keys, because the user has pressed Escape. */
  cancel(): void {
    this.#takeHeld();
    this.#writing = null;
  }

  /** Judges a key that writes or erases, pressed outside any field. */
  judge(stroke: Stroke): KeyHandling {
    if (!this.#writing || this.#sinceLastKey() > LOOKED_UP_MS) return 'pass';
    const keys = [...this.#held, stroke].map(({ key }) => key).join('');
    if (NO_WORD.test(keys)) {
      this.release();
      return 'pass';
    }
    const mayBeCommands = this.#held.length === 0 ? this.#mayBeCommand(stroke) : MAYBE_NO_WORD.test(keys);
    if (!mayBeCommands) return this.#drop(keys, stroke);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.release(), this.#wait());
    const isMove = MOVES.test(keys);
    if (isMove) this.#moves += keys;
    else this.#held.push(stroke);
    return isMove ? 'pass' : 'hold';
  }

  #mayBeCommand({ key, isShortcut }: Stroke): boolean {
    if (!isShortcut || key === 'Enter') return false;
    // Mid-sentence, any quick key continues the sentence, and so does a space, digit or sign after a pause.
    return !this.#writing?.isMidSentence || (this.#sinceLastKey() > this.#wait() && /^\p{L}$/u.test(key));
  }

  #drop(keys: string, { key }: Stroke): KeyHandling {
    const before = this.#dropped + this.#moves + keys.slice(0, -key.length);
    this.#takeHeld();
    this.#writing = { lastKeyAt: Date.now(), isMidSentence: true };
    this.#dropped = key === 'Backspace' ? before.slice(0, -1) : before + (key.length === 1 ? key : ' ');
    this.#onProse(this.#dropped.trim());
    return 'prose';
  }

  #takeHeld(): Stroke[] {
    clearTimeout(this.#timer);
    this.#moves = '';
    return this.#held.splice(0);
  }

  #sinceLastKey(): number {
    return Date.now() - (this.#writing?.lastKeyAt ?? -Infinity);
  }

  #wait(): number {
    return Math.min(Math.max(SHORTEST_WAIT_MS, this.#usualGap * GAPS_TO_WAIT), LONGEST_WAIT_MS);
  }
}
