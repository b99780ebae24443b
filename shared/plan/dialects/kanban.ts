import { perFile } from '../blocks/source';
import { previousFilled } from '../outline/lines';
import type { Dialect } from './dialect';

/** The plugin names its archive in the language of the app. */
const ARCHIVE = /^(?:Archive|Archiv|Archivio|Arquivado|Архивировать|アーカイブ|보관됨|归档)$/;

const archiveStart = perFile(({ outline: { frontMatter, headings, lines } }) => {
  if (!frontMatter?.values.has('kanban-plugin')) return null;
  const archive = headings.find(
    ({ text, from }) => ARCHIVE.test(text) && previousFilled(lines, from)?.role === 'rule',
  );
  return archive?.from ?? null;
});

/** A board makes a lane of every heading. Cards under a rule and an Archive heading are off the board. */
export const kanban: Dialect = {
  name: 'Obsidian Kanban',
  recognises: ({ outline }) => outline.frontMatter?.values.has('kanban-plugin') ?? false,
  ownsFile: () => true,
  tags(text) {
    const found = / *@\{(\d{4}-\d\d-\d\d)\}/.exec(text);
    return found?.[1]
      ? [{ kind: 'due', value: found[1], start: found.index, end: found.index + found[0].length }]
      : [];
  },
  isArchived: (source, at) => at >= (source.outline.lines[archiveStart(source) ?? -1]?.start ?? Infinity),
};
