import { readBox } from '../plan/blocks/inline/box';
import { splitLines, type Line } from '../plan/outline/lines';

/** A task to write: either new words, or the lines of a task from elsewhere, with its state. */
export type NewTask = { text: string; details?: string[] } | { block: string };

const firstLineOf = (text: string): Line => splitLines(`${text}\n`)[0] as Line;

/** Typed words without the bullet and the box that were pasted along with them. */
export function withoutPastedSyntax(text: string): string {
  const { content, marker } = firstLineOf(text.replace(/\s+/g, ' ').trim());
  const boxed = readBox(content, 0);
  // Without a box, only a bullet is stripped, since "3. Mai" may be a date and "> 5" a size.
  if (boxed && (marker || !/[!?*<]/.test(boxed.box.written))) return boxed.text;
  return marker && !/\d/.test(marker) ? content : text;
}

const blanked = (marker: string): string => marker.replace(/[^>\t]/g, ' ');

/** Prefixes a line with a margin. An empty line gets no trailing white space. */
const behind = (margin: string, line: string): string => (line === '' ? margin.trimEnd() : margin + line);

/** The lines below a task's first, without the indentation and the quotes that the task stands behind. */
export function detailsOf(block: string): string[] {
  const [first = '', ...rest] = block.split('\n');
  const margin = blanked(first.slice(0, firstLineOf(first).markerAt));
  return rest.map((line) => {
    let shared = 0;
    while (shared < margin.length && line[shared] === margin[shared]) shared += 1;
    return line.slice(shared);
  });
}

/**
 * Re-indents a line for a list marker whose width changed from `former` to `width`. Lines with a tab are left
 * alone.
 */
function shifted(line: string, former: number, width: number): string {
  if (!line.trim() || line.startsWith('\t')) return line;
  if (width >= former) return ' '.repeat(width - former) + line;
  return line.slice(Math.max(0, Math.min(former - width, line.search(/[^ ]/) - width)));
}

/**
 * A task's lines, re-indented for another list marker. The first result leaves a step's unindented text as it
 * is, and the second indents it into the item.
 */
export function underMarker(block: string, marker: string, box = ''): string[] {
  const [old, now] = [firstLineOf(block), firstLineOf(`${marker}x`)];
  const [former, width] = [old.contentAt - old.markerAt, Math.max(2, now.contentAt - now.markerAt)];
  const margin = blanked(marker.slice(0, now.markerAt));
  const details = detailsOf(block);
  const unindented = details.findIndex((line) => /^\S/.test(line));
  const forms = ['', ' '.repeat(width)].map((indent) => [
    marker + box + old.raw.slice(old.contentAt),
    ...details.map((line, at) =>
      behind(margin, unindented < 0 || at < unindented ? shifted(line, former, width) : behind(indent, line)),
    ),
  ]);
  return [...new Set(forms.map((lines) => lines.join('\n')))];
}

function withDetails(marker: string, text: string, details: string[]): string {
  const kept = details.slice(0, details.findLastIndex((line) => line.trim()) + 1);
  const shared = Math.min(...kept.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const margin = blanked(marker).padEnd(2);
  return [marker + text, ...kept.map((line) => behind(margin, line.slice(shared)))].join('\n');
}

/**
 * The ways to write a task after a list marker, best first. A box is added for text that would not read as a
 * task alone.
 */
export function newTaskLines(task: NewTask, marker: string, usualBox = '[ ]'): string[] {
  const boxes = [usualBox && `${usualBox} `, '[ ] '];
  if (!('block' in task))
    return [...new Set(boxes)].map((box) => withDetails(marker, box + task.text, task.details ?? []));
  return [...new Set(['', ...boxes])].flatMap((box) => underMarker(task.block, marker, box));
}
