import type { Source } from '../blocks/source';
import type { LooseNote } from '../types';
import type { ItemEntry } from './entry';
import type { SectionEntry } from './sections';
import { notesIn } from './sites';

/** The notes for the agent that no item holds. */
export function looseNotesOf(source: Source, entries: ItemEntry[], sections: SectionEntry[]): LooseNote[] {
  const lines = source.lines.filter((line) => source.isNote(line));
  const held = new Set(entries.flatMap(({ site }) => site.notes.map(({ cut }) => cut.end)));
  return lines.flatMap((line) =>
    notesIn(source, [line])
      .filter(({ cut }) => !held.has(cut.end))
      .map(({ text }) => ({
        text,
        line: line.index + 1,
        sectionId: sections.findLast(({ section }) => section.line <= line.index)?.section.id ?? null,
      })),
  );
}
