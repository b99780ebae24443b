/** A code span that holds any one line of text, in the form that Prettier leaves alone. */
export function code(text: string): string {
  const runs: string[] = text.match(/`+/g) ?? [];
  let ticks = '`';
  while (runs.includes(ticks)) ticks += '`';
  const padding = /^`|`$/.test(text.trim()) ? ' ' : '';
  return `${ticks}${padding}${text.trim()}${padding}${ticks}`;
}

export function codeList(texts: readonly string[]): string {
  return texts.map(code).join(', ');
}
