const LONGEST = 240;

/** The quotation that starts a note on a passage. A long passage is quoted by its two ends. */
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

const LONGEST_LEAD = 300;

/** Names a passage for the field in which a note on it is typed: by its section, and the words up to its end. */
export function placeOfPassage(sectionId: string, upTo: string): string {
  return `${sectionId} ${[...upTo.replace(/\s+/g, ' ').trim()].slice(-LONGEST_LEAD).join('')}`;
}

/** Splits what `placeOfPassage` joined. A field stored by an earlier release has only the section. */
export function passageAt(place: string): { sectionId: string; upTo: string } {
  const [sectionId = '', ...words] = place.split(' ');
  return { sectionId, upTo: words.join(' ') };
}
