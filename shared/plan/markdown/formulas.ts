/** A command, a power, an index or an equals sign. `my_file` and an escaped `\_` are none. */
const TEX_SIGN = /\\[a-zA-Z]|(?<!\\)(?:[\^=]|_(?:\{|\w\b))/;
/** Two letters in a row that follow no digit, or a word of a script without spaces. */
const WORD = /(?<![\p{L}\d])\p{L}{2}|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;
const OPERATION = /[\w)] ?[+*<>] ?[\w(]/;
/** What a price is followed by: a range, a cell's edge, or punctuation. */
const AFTER_PRICE = /^[\d.,]+[-–/][\d.,]+$|\||[-+,.*]$/;

const isProse = (text: string): boolean => !TEX_SIGN.test(text) && WORD.test(text);

/**
 * Whether the text between two marks is a formula. The same marks also stand around prices, shell variables, and
 * brackets that a program has escaped.
 */
export const IS_FORMULA = {
  /** `$2x + 3$`, but not `$5 or 6$` or `$5+$`. */
  dollars: (text: string): boolean =>
    !/^[\d(]/.test(text) || TEX_SIGN.test(text) || !(isProse(text) || AFTER_PRICE.test(text)),
  /** `\(x\)`, but not `\(see above\)` or `\(1\)`. */
  parentheses: (text: string): boolean => !isProse(text) && (/\p{L}/u.test(text) || OPERATION.test(text)),
  /** `\[a + b\]`, but not the box `\[x\]` or the citation `\[1\]`. */
  brackets: (text: string): boolean => TEX_SIGN.test(text) || (!isProse(text) && OPERATION.test(text)),
};

/** The lines that open and close a formula of several lines. */
export const FORMULA_FENCES = new Map([
  ['$$', '$$'],
  ['\\[', '\\]'],
]);
