import type { Dialect } from './dialect';
import { slotBehind } from './answer-slots';

const ANSWER_TAG = /^(?:\*\*)?\[Answer\](?:\*\*)? ?[:：](?:\*\*(?!\w))?/i;

/** Question files: lettered choices, and an `[Answer]:` tag that takes the letter. */
export const aiDlc: Dialect = {
  name: 'AI-DLC',
  slot(line, below) {
    const tag = ANSWER_TAG.exec(line.content)?.[0];
    return tag ? slotBehind(line, tag.length, below) : null;
  },
};
