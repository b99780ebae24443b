import { join } from 'node:path';
import type { JournalEntry } from '../../journal/types';
import { changeStore } from '../../store/change';
import { folderDirOf } from '../../store/folder-dir';
import { readStore } from '../../store/read';
import type { Format, Store } from '../../store/types';

/** A move that has begun, with the entry that each of its plans is to get. */
export interface Underway {
  from: string;
  to: string;
  departure: JournalEntry;
  arrival: JournalEntry;
  /** The entry that it undoes, redoes or restores. */
  reverses?: string;
  /** The second plan had an older copy of the task, so only the new lines show that it was written. */
  replaces?: boolean;
}

type Moves = { moves: Underway[] };
type Folder = { home: string; root: string };

const isSound = ({ from, to, departure, arrival }: Underway): boolean =>
  [from, to, departure.id, departure.intent.type, arrival.intent.type].every(
    (each) => typeof each === 'string',
  );

const FORMAT: Format<Moves> = {
  holds: 'The moves of tasks that were under way',
  version: 1,
  empty: { moves: [] },
  parse: (json) => ((json as Moves).moves.every(isSound) ? { moves: (json as Moves).moves } : null),
};

const storeOf = ({ home, root }: Folder): Store<Moves> => ({
  file: join(folderDirOf(home, root), 'moves-underway.json'),
  format: FORMAT,
});

export const movesUnderway = (folder: Folder): Underway[] => readStore(storeOf(folder)).moves;

export async function noteUnderway(folder: Folder, move: Underway): Promise<void> {
  await changeStore(folder.home, storeOf(folder), ({ moves }) => ({ moves: [...moves, move] }));
}

export async function noteEnded(folder: Folder, { departure: { id } }: Underway): Promise<void> {
  await changeStore(folder.home, storeOf(folder), ({ moves }) => ({
    moves: moves.filter(({ departure }) => departure.id !== id),
  }));
}
