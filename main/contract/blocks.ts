import type { Line, Span } from '../../shared/plan/outline/lines';
import { scanOutline, type Outline } from '../../shared/plan/outline';
import { editLines } from '../disk/line-edits';
import { isClassName, unknownClass } from './registry';
import type { ClassName } from './schema';

const MARKER = /^\s*<!--\s*plandeck:([^\s:]*)(?::(\S*?))?\s*-->\s*$/;

/** From its start comment through its end comment. */
export interface ManagedBlock extends Span {
  /** With \n line ends, and no blank line at either end. */
  content: string;
}

/** A comment inside a fence is an example of a marker, and not one. */
function markerLines({ lines, fences }: Outline): Line[] {
  const examples = [...fences.values()].filter(({ closed }) => closed);
  return lines.filter(
    ({ text, index }) => MARKER.test(text) && !examples.some(({ from, to }) => from < index && index < to),
  );
}

function damaged(line: Line, cause: string): Error {
  return new Error(`damaged markers at line ${line.index + 1}: ${cause}. Mend them by hand`);
}

/** Throws where the markers do not pair up, since a guess could overwrite the user's prose. */
export function blocksIn(outline: Outline): Map<ClassName, ManagedBlock> {
  const blocks = new Map<ClassName, ManagedBlock>();
  let open: { name: ClassName; line: Line } | null = null;
  for (const line of markerLines(outline)) {
    const [, name = '', side] = MARKER.exec(line.text) ?? [];
    if (!isClassName(name)) throw new Error(`line ${line.index + 1}: ${unknownClass(name)}`);
    if (side !== 'start' && side !== 'end') throw damaged(line, 'this is neither a start nor an end comment');
    if (open && (side === 'start' || name !== open.name)) break;
    if (side === 'start') {
      if (blocks.has(name)) throw damaged(line, `this is a second ${name} block`);
      open = { name, line };
      continue;
    }
    if (!open) throw damaged(line, `the ${name} block has no start comment`);
    const inside = outline.lines.slice(open.line.index + 1, line.index).map(({ raw }) => raw);
    blocks.set(name, { from: open.line.index, to: line.index + 1, content: inside.join('\n').trim() });
    open = null;
  }
  if (open) throw damaged(open.line, `the ${open.name} block has no end comment`);
  return blocks;
}

export function findBlocks(text: string): Map<ClassName, ManagedBlock> {
  return blocksIn(scanOutline(text));
}

/** Replaces what stands between a class's markers, or adds its block at the end. */
export function fillBlock(text: string, name: ClassName, content: string): string {
  const block = findBlocks(text).get(name);
  const inside = ['', ...content.split('\n'), ''];
  const filled = block
    ? editLines(text, [{ from: block.from + 1, to: block.to - 1, lines: inside }])
    : appendLines(text, [`<!-- plandeck:${name}:start -->`, ...inside, `<!-- plandeck:${name}:end -->`]);
  if (findBlocks(filled).get(name)?.content !== content) throw new Error('a fence in it is never closed');
  return filled;
}

/** Each block goes with the blank line that was put before it. */
export function withoutBlocks(text: string): string {
  const outline = scanOutline(text);
  const edits = [...blocksIn(outline).values()].map(({ from, to }) => {
    return { from: outline.lines[from - 1]?.text === '' ? from - 1 : from, to, lines: [] };
  });
  return editLines(text, edits);
}

function appendLines(text: string, lines: string[]): string {
  const ending = text.includes('\r\n') ? '\r\n' : '\n';
  const gap = text === '' || /\n\r?\n$/.test(text) ? 0 : text.endsWith('\n') ? 1 : 2;
  return text + ending.repeat(gap) + lines.join(ending) + ending;
}
