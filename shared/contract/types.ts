export const KINDS = [
  'decisions',
  'tasks',
  'drafts',
  'waiting',
  'calendar',
  'completed',
  'briefing',
  'other',
] as const;

export type Kind = (typeof KINDS)[number];

/** The words of the marks that Plandeck writes. The built-in words are always read as well. */
export interface Markers {
  done: string;
  decided: string;
  sent: string;
  skipped: string;
}

export type ItemType = 'task' | 'decision' | 'draft';

/** `words` is a first line, or the whole of a message that is `text`. */
export interface WordsCorrection {
  as: 'task' | 'decision' | 'text';
  words: string;
}

/** A message, from the line `starts`. Many start alike, so it holds only for one that `says` much the same. */
export interface MessageCorrection {
  as: 'draft';
  starts: string;
  says: string;
  /**
   * The message's last line, and the line after it, which bounds the message if the last line is reworded.
   */
  until?: string;
  before?: string;
  /** How many headings of its own it has. */
  headings?: number;
}

/** `words` are a doubtful passage that is inside or outside its message, or the first of a decision's options. */
export interface PartCorrection {
  as: 'inside' | 'outside' | 'options';
  words: string;
}

/** Each entry under a heading is, or is not, an item of this type. */
export interface HeadingCorrection {
  as: ItemType | 'text';
  type: ItemType;
  heading: string;
}

/** The user's ruling on what some words are. Its texts are folded, so markup and case make no difference. */
export type Correction = (WordsCorrection | MessageCorrection | PartCorrection | HeadingCorrection) & {
  id?: string;
  /** The one file or subfolder where it holds, as `ReadOptions.path` names it. */
  within?: string;
};

/** What a second reader said of one plan. Like corrections, it goes by folded words and not by line numbers. */
export interface SecondReading {
  /** The plan, as `ReadOptions.path` names it, and the one subfolder in which its lines are followed. */
  path: string;
  within?: string;
  /** As it stands in a sentence: "Claude Code". */
  by: string;
  /** `isApart`: the line stands inside a paragraph, from which it is taken out. */
  items: { as: 'task' | 'decision'; words: string; isApart?: true }[];
  messages: MessageCorrection[];
  /** A hash of each line that it took for plain text, with spaces between. */
  plain: string;
}

/** What a folder's plandeck.json adds to the built-in manifest. */
export interface Contract {
  /** Synonyms by kind. Those under `other` are intentional catch-alls. They outrank the built-in ones. */
  vocabulary?: Partial<Record<Kind, string[]>>;
  markers?: Partial<Markers>;
  /** A name such as "leads", and the channel or address it means. */
  routes?: Record<string, string>;
  /** The user's own, which are not kept in plandeck.json. Of two for the same words, the later counts. */
  corrections?: Correction[];
  /** These are not kept in plandeck.json either. They are in the order of their paths. */
  secondReadings?: SecondReading[];
}

export const isWordsCorrection = (one: Correction): one is Correction & WordsCorrection =>
  'words' in one && ['task', 'decision', 'text'].includes(one.as);
