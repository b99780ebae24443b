const CODE = {
  fenced:
    /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(?<fence>`{3,}(?=[^`\n]*$)|~{3,})(?:[^]*?\k<fence>[`~]*[ \t]*$|[^]*)/,
  slackFenced: /```[^`][^]*?```/,
  span: /(?<![`\\])(?<ticks>`+)(?!`).*?(?<!`)\k<ticks>(?!`)/,
  // Under a list item or other indented text, the same indent is more of that.
  indented: /^(?= {4}|\t)(?<=^(?![ \t]|[-*+•] |\d+[.)] ).+\n\n+)(?:(?: {4}|\t).*(?:\n+|$))+/,
};

/** The source of a pattern that matches whichever of these starts first. */
export function anyOf(patterns: Record<string, RegExp>): string {
  return Object.values(patterns)
    .map(({ source }) => source)
    .join('|');
}

/**
 * Finds and replaces `wanted` outside code and outside `passedOver`. Where matches overlap, the earlier one
 * wins.
 */
export function inProse(
  wanted: string,
  passedOver = '(?!)',
): { find(text: string): string[]; replace(text: string, by: (match: string) => string): string } {
  const pattern = new RegExp(`(${anyOf(CODE)}|${passedOver})|${wanted}`, 'gmu');
  return {
    find: (text) => [...text.matchAll(pattern)].flatMap(([match, passed]) => (passed ? [] : match)),
    replace: (text, by) => text.replace(pattern, (match, passed) => (passed ? match : by(match))),
  };
}
