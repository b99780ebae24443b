const LONGEST = 240;

/** How a note on a passage starts. Of a long one, it has the two ends. */
export function quoteOf(passage: string): string {
  const text = passage.replace(/\s+/g, ' ').trim();
  const characters = [...text];
  if (characters.length <= LONGEST) return `“${text}”\n`;
  const head = characters.slice(0, LONGEST / 2).join('');
  const tail = characters.slice(-LONGEST / 2).join('');
  return `“${head.replace(/ \S*$/, '')} … ${tail.replace(/^\S* /, '')}”\n`;
}

/** The passage that a note is on. */
export function passageIn(note: string): string {
  return (note.split('\n', 1)[0] ?? '').replace(/^“|”$/g, '');
}
