import { fold } from '../../contract/fold';
import { readBox } from '../blocks/inline/box';
import type { Source } from '../blocks/source';
import { unescapeCell } from '../blocks/tables';
import { isDecisionEntry, isTaskEntry, type ItemEntry, type TaskEntry } from '../items/entry';
import { stripPrefix } from '../outline/fences';
import { holds, type Line } from '../outline/lines';
import { isElement, type ItemSlot, type Rich, type RichElement } from '../rich';
import type { Decision, DecisionOption, Draft, Task } from '../types';
import { renderInline } from './inline';
import { renderLines } from './render';
import { repliesOf } from './replies';
import { definitionsOf } from './respell';
import type { Claim } from './view';

/** The parts of an item that are drawn. */
export type DrawnItem =
  | Pick<Task, 'title' | 'details' | 'replies'>
  | (Pick<Decision, 'title' | 'context' | 'remarks' | 'replies'> & {
      options: Pick<DecisionOption, 'title' | 'details'>[];
    })
  | Pick<Draft, 'title' | 'context' | 'remarks' | 'replies'>;

const slotOf = ({ item }: ItemEntry): ItemSlot => ({ tag: 'item', id: item.id });

const isInRow = (entry: ItemEntry): entry is TaskEntry =>
  isTaskEntry(entry) && (entry.row !== null || typeof entry.inline?.column === 'number');

/** Boxes behind `<br>` are drawn as tasks below their line, so the line ends before the first. */
function withoutInlineBoxes(lines: Line[], entries: ItemEntry[]): Line[] {
  const leads = new Map<number, string>();
  for (const entry of entries)
    if (isTaskEntry(entry) && entry.inline?.column === null)
      leads.set(entry.item.line - 1, entry.inline.lead);
  if (leads.size === 0) return lines;
  return lines.map((line) => ({ ...line, content: leads.get(line.index) ?? line.content }));
}

/** A line of an item that stands in a quote, as if the quote were not there. */
function unquoted(line: Line, depth: number): Line {
  if (depth === 0 || line.quote < depth) return line;
  const text = stripPrefix(line, depth, 0);
  const cut = line.raw.length - text.length;
  const at = { markerAt: line.markerAt - cut, contentAt: line.contentAt - cut };
  return {
    ...line,
    ...at,
    text: line.text.slice(cut),
    quote: line.quote - depth,
    indent: Math.max(0, text.search(/\S/)),
  };
}

/** Draws one section, with a slot in the place of each of its items. */
export class SectionDrawing {
  readonly items = new Map<string, DrawnItem>();
  readonly #source: Source;
  readonly #origin: number;
  readonly #placed = new Set<ItemEntry>();

  constructor(source: Source, origin: number) {
    this.#source = source;
    this.#origin = origin;
  }

  /** Draws each list of lines. An entry that found no place in any of them stands after the last. */
  draw(parts: Line[][], entries: ItemEntry[]): Rich[][] {
    const drawn = parts.map((lines) =>
      this.#drawLines(
        lines,
        entries.filter((entry) => !this.#placed.has(entry)),
      ),
    );
    drawn.at(-1)?.push(...entries.filter((entry) => !this.#placed.has(entry)).map(slotOf));
    for (const entry of entries) this.items.set(entry.item.id, this.#drawItem(entry));
    return drawn;
  }

  #drawInline(markdown: string): Rich[] {
    return renderInline(markdown, definitionsOf(this.#source.outline));
  }

  #drawItem(entry: ItemEntry): DrawnItem {
    const replies = repliesOf(this.#source, entry);
    const drawn = this.#drawParts(entry, new Set(replies.flat().map(({ index }) => index)));
    if (replies.every((lines) => lines.length === 0)) return drawn;
    const depth = isTaskEntry(entry) ? entry.site.first.quote : 0;
    const parts = replies.map((lines) => lines.map((line) => unquoted(line, depth)));
    return { ...drawn, replies: this.draw(parts, []) };
  }

  #drawParts(entry: ItemEntry, leftOut: Set<number>): DrawnItem {
    const title = this.#drawInline(entry.title);
    const own = (lines: Line[]): Line[] =>
      lines.filter(({ index }) => !leftOut.has(index) && (index < entry.to || entry.from === entry.to));
    if (isTaskEntry(entry)) {
      const lines = own(entry.details).map((line) => unquoted(line, entry.site.first.quote));
      // Subtasks on its own line come before the lines below it.
      const onItsLine = entry.children.filter(({ item }) => item.line === entry.item.line);
      for (const child of onItsLine) this.#placed.add(child);
      return {
        title,
        details: [...onItsLine.map(slotOf), ...(this.draw([lines], entry.children)[0] as Rich[])],
      };
    }
    const options = isDecisionEntry(entry) ? entry.options : [];
    const parts = [entry.context, ...options.map(({ details }) => details), entry.remarks];
    const [context = [], ...rest] = this.draw(parts.map(own), entry.children);
    const remarks = rest.pop() ?? [];
    if (!isDecisionEntry(entry)) return { title, context, remarks };
    const drawnOptions = options.map((option, i) => ({
      title: this.#drawInline(unescapeCell(option.title)),
      details: rest[i] ?? [],
    }));
    return { title, context, remarks, options: drawnOptions };
  }

  #drawLines(lines: Line[], entries: ItemEntry[]): Rich[] {
    const indexes = new Set(lines.map(({ index }) => index));
    const here = entries.filter(({ from, to, item }) => indexes.has(from < to ? from : item.line - 1));
    const claims = here
      .filter((entry) => !isInRow(entry))
      .map((entry): Claim => {
        this.#placed.add(entry);
        const isListed = isTaskEntry(entry) && !entry.ownsHeading;
        return { from: entry.from, to: entry.to, nodes: [slotOf(entry)], isListed };
      });
    const shown = withoutInlineBoxes(withoutAskedRows(lines, here), here);
    const nodes = renderLines(this.#source.outline, this.#origin, shown, claims);
    const rows = new Map<number, TaskEntry[]>();
    for (const entry of here.filter(isInRow)) {
      const offset = entry.item.line - 1 - this.#origin;
      rows.set(offset, [...(rows.get(offset) ?? []), entry]);
    }
    if (rows.size > 0) this.#fillTables(nodes, rows);
    return nodes;
  }

  #fillTables(nodes: Rich[], rows: Map<number, TaskEntry[]>): void {
    for (const node of nodes) {
      if (!isElement(node)) continue;
      if (node.tag === 'table')
        this.#fillTable(
          node.children.filter((row) => isElement(row)),
          rows,
        );
      else this.#fillTables(node.children, rows);
    }
  }

  /** Puts each box of a row that has several in its own cell. */
  #fillCells(cells: Rich[], tasks: TaskEntry[]): void {
    for (const [column, cell] of cells.entries()) {
      const own = tasks.filter(({ inline }) => inline?.column === column);
      if (!own[0]?.inline || !isElement(cell)) continue;
      cell.children = [...this.#drawInline(unescapeCell(own[0].inline.lead)), ...own.map(slotOf)];
      for (const task of own) this.#placed.add(task);
    }
  }

  #fillTable(all: RichElement[], rows: Map<number, TaskEntry[]>): void {
    const emptied = all.slice(1).map(({ offset = -1, children }) => {
      const tasks = rows.get(offset) ?? [];
      this.#fillCells(children, tasks);
      const [entry] = tasks;
      const [cell, boxCell] = [children[entry?.row?.at ?? -1], children[entry?.row?.boxAt ?? -1]];
      if (!entry?.row || !isElement(cell)) return -1;
      const { cells, boxAt, table } = entry.row;
      cell.children = [slotOf(entry)];
      this.#placed.add(entry);
      if (!isElement(boxCell) || boxCell === cell) return -1;
      boxCell.children = this.#drawInline(unescapeCell(readBox(cells[boxAt]?.text ?? '', 0)?.text ?? ''));
      const name = table.header.cells[boxAt]?.text ?? '';
      return boxCell.children.length === 0 && (!fold(name) || this.#source.terms.is(name, 'status'))
        ? boxAt
        : -1;
    });
    // A column of nothing but boxes is empty once they stand beside their tasks.
    const [column = -1] = emptied;
    if (column >= 0 && emptied.every((other) => other === column))
      for (const row of all) row.children.splice(column, 1);
  }
}

/** A row that is a decision stands below its table, and a table with no other rows is not drawn. */
function withoutAskedRows(lines: Line[], entries: ItemEntry[]): Line[] {
  const asked = entries.filter(isDecisionEntry).filter(({ table }) => table);
  if (asked.length === 0) return lines;
  const rows = new Set(asked.map(({ item }) => item.line - 1));
  const tables = new Map(asked.flatMap(({ table }) => (table ? [[table.from, table] as const] : [])));
  const emptied = [...tables.values()].filter(
    (table) => [...rows].filter((row) => holds(table, row)).length === table.to - table.from - 2,
  );
  return lines.filter(({ index }) => !rows.has(index) && !emptied.some((table) => holds(table, index)));
}
