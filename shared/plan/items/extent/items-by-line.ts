import type { Regions } from '../../blocks/regions';
import type { Source } from '../../blocks/source';
import { positionAt, startingIn, type Block } from '../../blocks/tree';
import { isNumbered, type Span } from '../../outline/lines';
import { isTaskEntry, type ItemEntry, type TaskEntry } from '../entry';

/** A plan's items, looked up by the lines on which they start. */
export class ItemsByLine {
  readonly source: Source;
  readonly regions: Regions;
  readonly #starts: (Span & { entry: ItemEntry })[];

  constructor(source: Source, regions: Regions, entries: ItemEntry[]) {
    this.source = source;
    this.regions = regions;
    const withOwnLines = entries.filter((entry) => !isTaskEntry(entry) || !entry.inline);
    this.#starts = withOwnLines.map((entry) => ({ from: entry.item.line - 1, to: entry.to, entry }));
  }

  itemsIn(span: Span): ItemEntry[] {
    return startingIn(this.#starts, span).map(({ entry }) => entry);
  }

  taskAt(index: number): TaskEntry | undefined {
    const found = this.#starts[positionAt(this.#starts, index)];
    return found?.from === index && isTaskEntry(found.entry) ? found.entry : undefined;
  }

  /** The task that a block is, if that is set out as `task` is and stands in the same item. */
  peerAt(task: TaskEntry, block: Block | undefined): TaskEntry | undefined {
    const other = block && this.taskAt(block.from);
    if (!other || other.site.shape !== task.site.shape || other.parent !== task.parent) return undefined;
    return task.site.shape !== 'item' || isOfOneList(task.block, block) ? other : undefined;
  }
}

/** Both are items of a list, and both numbered or both not. */
export function isOfOneList(a: Block | null | undefined, b: Block | null | undefined): boolean {
  return a?.type === 'item' && b?.type === 'item' && isNumbered(a.first) === isNumbered(b.first);
}

/** The blocks beside a task's own, from a line on. */
export function* blocksFrom({ block }: TaskEntry, index: number): Generator<Block, undefined> {
  const siblings = block?.siblings ?? [];
  for (let at = positionAt(siblings, index); at < siblings.length; at += 1) yield siblings[at] as Block;
}
