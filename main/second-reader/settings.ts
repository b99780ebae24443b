import { join } from 'node:path';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Store } from '../store/types';
import { readerFor } from './readers';

export interface ReaderSettings {
  /** As `readerFor` takes it. Null until the user turns the second reader on. */
  choice: string | null;
  /** The last command line that was saved. The window can choose it again, but cannot write one. */
  ownCommand: string | null;
  /** The day from which new plans are read without being asked. Null while they are not. */
  automaticSince: string | null;
}

const storeIn = (home: string): Store<ReaderSettings> => ({
  file: join(home, 'second-reader.json'),
  format: {
    holds: "The second reader's settings",
    version: 1,
    empty: { choice: null, ownCommand: null, automaticSince: null },
    isIndented: true,
    parse(json) {
      const { choice = null, ownCommand = null, automaticSince = null } = json as Partial<ReaderSettings>;
      const settings = { choice, ownCommand, automaticSince };
      return Object.values(settings).every((value) => value === null || typeof value === 'string')
        ? settings
        : null;
    },
  },
});

export const readReaderSettings = (home: string): ReaderSettings => readStore(storeIn(home));

/**
 * Saves the choice of reader. Consent to automatic reading is for one reader, so it is set again with each
 * choice.
 */
export function saveChoice(
  home: string,
  choice: string | null,
  automaticFrom: string | null,
): Promise<ReaderSettings> {
  return changeStore(home, storeIn(home), ({ ownCommand, automaticSince }) => ({
    choice,
    ownCommand: choice !== null && !readerFor(choice).isPreset ? choice : ownCommand,
    automaticSince: choice !== null && automaticFrom !== null ? (automaticSince ?? automaticFrom) : null,
  }));
}
