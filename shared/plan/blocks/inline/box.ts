import type { Range } from '../../outline/lines';

export interface Box extends Range {
  /** The text in the range: what is between the brackets, or the ballot box itself. */
  written: string;
  bracketed: boolean;
  ticked: boolean;
}

export interface BoxedText {
  box: Box;
  /** The text without the box. */
  text: string;
}

const BRACKETS = /^(\*\*|~~|`|)(\\?[[［【])( {0,3}| ?[xX×✓✔✅]\ufe0f? ?|[-/><~!?*])(\\?[\]］】])(?![(:\]])/;
const BALLOT = /^(\*\*|~~|)()([☐☑☒□▢◻⬜]\ufe0f?|🔲|🔳)()/;
/** An emoji or a time may stand before the box. */
const BEHIND_LEAD = /^((?:[^ -~]{1,6}|(?:\*\*)?\d\d?:\d\d[^[]{0,16}?) )(\[)([ xX])(\])(?= )/;

/** Reads a box in a heading, where a coloured box is only an icon. */
export const readHeadingBox = (text: string, at: number): BoxedText | null =>
  /^(?:[☑☒◻]\ufe0f|⬜|🔲|🔳)/.test(text) ? null : readBox(text, at);

const MAY_HOLD_BOX = /^[^a-zA-Z]/;

/** A checkbox at the start of `content`, which stands at offset `at` in the file. */
export function readBox(content: string, at: number): BoxedText | null {
  if (!MAY_HOLD_BOX.test(content)) return null;
  const found = BRACKETS.exec(content) ?? BALLOT.exec(content) ?? BEHIND_LEAD.exec(content);
  if (!found) return null;
  const [whole, wrap = '', open = '', written = ''] = found;
  const rest = content.slice(whole.length);
  const isWrappedAlone = wrap !== '' && rest.startsWith(wrap);
  if (wrap === '`' && !isWrappedAlone) return null;
  const start = at + wrap.length + open.length;
  return {
    box: {
      start,
      end: start + written.length,
      written,
      bracketed: open !== '',
      ticked: /[xX×✓✔✅☑☒]/.test(written),
    },
    text: isWrappedAlone ? rest.slice(wrap.length).trim() : wrap + rest.trim(),
  };
}
