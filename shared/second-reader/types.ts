import type { ItemType, SecondReading } from '../contract/types';

/** Some lines, counted from 1, and what a second reader says that they are. */
export interface LabelledSpan {
  kind: ItemType | 'text';
  line: number;
  endLine: number;
}

export interface ReaderReply {
  spans: LabelledSpan[];
  /** Only a whole answer makes plain text of what it leaves out. */
  isWhole: boolean;
  /** A sentence for each part of it that could not be used. */
  passedOver: string[];
}

/** An item as it is named in a report. */
export interface Named {
  type: ItemType;
  line: number;
  text: string;
}

/** What an answer does to a plan. */
export interface ReplyEffect {
  added: Named[];
  removed: Named[];
  /** Messages that now take in lines which they did not, and those that only lost some. */
  widened: Named[];
  narrowed: Named[];
  passedOver: string[];
}

export interface Taken {
  reading: SecondReading;
  outcome: ReplyEffect;
}
