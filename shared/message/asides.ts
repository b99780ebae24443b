import { anyOf, inProse } from './prose';

/** Stands where an aside was, until the space around it has been closed up. No plan holds a NUL. */
const GAP = '\0';

/**
 * Comments and ids that the recipient must not see. An unclosed one that opens a line runs to the end, as in
 * its own tool.
 */
const ASIDES = {
  obsidianComment: /(?<!\d)%%[^]*?%%|%%(?<=^[ \t>]*%%)[^]*/,
  htmlComment: /<!--[^]*?-->|<!--(?<=^[ \t>]*<!--)[^]*/,
  criticComment: /\{>>[^]*?<<\}|\{>>(?<=^[ \t>]*\{>>)[^]*/,
  linkComment: /(?=\[)(?<=^[ \t>]*)\[(?:\/\/|comment)\]: *(?:#|<>).*/,
  // "^2" is a power, and "^JD" the initials under a support reply.
  blockId: /(?<=^|[ \t])\^(?!(?:\d{1,2}|[A-Z]{1,3})[ \t]*$)[A-Za-z0-9][A-Za-z0-9-]*(?=[ \t]*$)/,
  logseqId: /id::(?<=^[ \t]*id::) [0-9a-f-]{36}[ \t]*$/,
};

/** CriticMarkup marks the words that a comment is about. They stay, and the marks go. */
const HIGHLIGHT = /\{==[^]*?==\}/;
const asides = inProse(anyOf({ ...ASIDES, HIGHLIGHT }));
const MAY_HOLD_ONE = /%%|<!--|\{[>=]|\]: *[#<]|\^|id::/;
const EMPTIED_LINE = /^[\s>]*(?:(?:[-*+]|\d+[.)]) )?\s*\0[\s\0]*$/;
const isBlank = (line: string | undefined): boolean => /^[\s>]*$/.test(line ?? '');

function closeUp(line: string): string {
  return line
    .replace(/(?<![ \t])[ \t]*\0[ \t\0]*(?=$|[.,;:!?)])/g, '')
    .replace(/(?<=^|[ \t])\0[ \t\0]*|\0/g, '');
}

function closeGaps(text: string): string {
  const kept: string[] = [];
  let isAfterGap = false;
  for (const line of text.split('\n')) {
    if (EMPTIED_LINE.test(line)) isAfterGap = true;
    else if (!isAfterGap || !isBlank(line) || !isBlank(kept.at(-1))) {
      kept.push(line.includes(GAP) ? closeUp(line) : line);
      isAfterGap = false;
    }
  }
  while (isAfterGap && kept.length > 0 && isBlank(kept.at(-1))) kept.pop();
  return kept.join('\n');
}

/** The text without its comments and block ids, and those as they were written. Code is left alone. */
export function withoutAsides(written: string): { text: string; leftOut: string[] } {
  const leftOut: string[] = [];
  if (!MAY_HOLD_ONE.test(written)) return { text: written, leftOut };
  const strip = (text: string): string =>
    asides.replace(text, (aside) => {
      if (aside.startsWith('{==')) return strip(aside.slice(3, -3));
      leftOut.push(aside.trim());
      return GAP;
    });
  const stripped = strip(written);
  if (leftOut.length === 0) return { text: stripped, leftOut };
  // A block id ends its line only once the comment after it has gone.
  const rest = withoutAsides(closeGaps(stripped));
  return { text: rest.text, leftOut: [...leftOut, ...rest.leftOut] };
}
