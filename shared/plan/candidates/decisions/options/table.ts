import { perTerms } from '../../../../contract/terms';
import { letterAt, readOption } from '../../../blocks/inline/option-line';
import { tableAt } from '../../../blocks/tables';
import { unadorned } from '../../../outline/fields';
import type { Source } from '../../../blocks/source';
import { withContent, type Line } from '../../../outline/lines';
import type { Finder, OptionGroup } from './group';

const bareKey = perTerms(
  (terms) => new RegExp(String.raw`^(?:(?:${terms.pattern('option')}) )?([a-z]|\d\d?)[.)]?$`, 'i'),
);

/** A table's rows as options. Unless `isGiven`, its first column must be headed or lettered as options. */
export function rowsAsOptions(
  source: Source,
  line: Line,
  limit: number,
  isGiven: boolean,
): OptionGroup | null {
  const table = tableAt(source.lines, line.index, limit);
  if (!table || table.rows.length < 2) return null;
  const header = table.header.cells.map(({ text }) => unadorned(text));
  const named = source.terms.is(header[/^[#№]?$/.test(header[0] ?? '') ? 1 : 0] ?? '', 'option', 'options');
  if (!isGiven && !named && !/(?<![a-z])a(?![a-z])/i.test(table.rows[0]?.cells[0]?.text ?? '')) return null;
  const options = table.rows.map(({ line: row, cells: written }, r) => {
    const cells = written.map(({ text }) => text);
    const [head = ''] = cells;
    const bare = bareKey(source.terms).exec(unadorned(head))?.[1]?.toUpperCase();
    const option = bare ? null : readOption(withContent(row, head), source.terms);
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
  const explicit =
    named && options.every(({ isKeyed, text }) => isKeyed || source.terms.is(text, 'ownAnswer'));
  return (isGiven || named || isLettered) && isDistinct
    ? {
        from: line.index,
        to: line.index + 2 + options.length,
        options,
        explicit,
        implied: !options.some(({ isKeyed }) => isKeyed),
        isCued: named,
      }
    : null;
}

/** A table that compares its columns: its first header is empty, and each row is one point of comparison. */
export function columnsAsOptions(source: Source, line: Line, limit: number): OptionGroup | null {
  const table = tableAt(source.lines, line.index, limit);
  const [corner, ...names] = table?.header.cells ?? [];
  if (!table || corner?.text !== '' || names.length < 2) return null;
  const options = names.map(({ text }, c) => ({
    key: letterAt(c),
    text,
    details: table.rows.map(({ line: row, cells }) =>
      withContent(row, `**${unadorned(cells[0]?.text ?? '') || '·'}:** ${cells[c + 1]?.text ?? ''}`),
    ),
    box: null,
  }));
  return { from: line.index, to: line.index + 2 + table.rows.length, options, explicit: false };
}

/** A table with a row for each option. */
export const tabled: Finder = (source, line, limit) => rowsAsOptions(source, line, limit, false);
