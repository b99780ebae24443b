import { unadorned } from '../../fields';
import { withContent, type Line } from '../../lines';
import { cellsOf, tableAt } from '../../tables';
import type { Finder } from './group';
import { letterAt, readOption } from './line';

/** A table with a row for each option. */
export const tabled: Finder = (reading, line, limit) => {
  const table = tableAt(reading.lines, line.index);
  const rows = table?.rows.filter((row) => row.index < limit) ?? [];
  if (rows.length < 2) return null;
  const header = cellsOf(line).map(({ text }) => unadorned(text));
  const named = reading.terms.is(header[0] ?? '', 'option', 'options');
  const options = rows.map((row, r) => {
    const cells = cellsOf(row).map(({ text }) => text);
    const [head = ''] = cells;
    const bare = /^(?:option )?([a-z]|\d\d?)[.)]?$/i.exec(unadorned(head))?.[1]?.toUpperCase();
    const option = bare ? null : readOption(withContent(row, head), reading.terms);
    const textAt = bare ? 1 : 0;
    const details = cells.flatMap((cell, c) =>
      c > textAt && cell ? [withContent(row, header[c] ? `**${header[c]}:** ${cell}` : cell)] : [],
    );
    const key = bare ?? option?.key;
    return {
      key: key ?? letterAt(r),
      isKeyed: key !== undefined,
      text: option?.text ?? cells[textAt] ?? '',
      details,
      box: null,
    };
  });
  const isLettered = options.every(({ key, isKeyed }, r) => isKeyed && key === letterAt(r));
  const isDistinct = new Set(options.map(({ key }) => key)).size === options.length;
  const explicit = named && options.every(({ isKeyed }) => isKeyed);
  return (named || isLettered) && isDistinct
    ? { from: line.index, to: (rows.at(-1) as Line).index + 1, options, explicit }
    : null;
};
