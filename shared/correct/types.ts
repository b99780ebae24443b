import type { Correction, ItemType, PartCorrection } from '../contract/types';

/** What the user says that a line is. `auto` leaves that to the reader again. */
export interface CorrectionRequest {
  line: number;
  /** `inside` and `outside` settle a draft's doubtful lines. `options` are those of the question above them. */
  as: ItemType | 'text' | 'auto' | PartCorrection['as'];
  /** The last line of a message. */
  to?: number;
  /** Which of the items on that line is meant. */
  id?: string;
  /** For every entry under the line's heading. With `text`, `type` is what they are not. */
  always?: boolean;
  type?: ItemType;
}

export interface CorrectionChange {
  add: Correction[];
  /** The existing corrections to remove, because they are replaced or forgotten. */
  drop: Correction[];
}

export interface Corrected extends CorrectionChange {
  /** The line, message or heading that it is about, as plain text. */
  about: string;
  /** The type that the line had, if it is no longer an item. */
  was?: ItemType;
  /** The words are common in mail, so the correction applies to this file alone. */
  isCommon?: boolean;
}
