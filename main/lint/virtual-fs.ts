import fs from 'node:fs';
import { resolve } from 'node:path';

export interface Overlay {
  /** Answers for a configuration file that markdownlint-cli2 looks for. */
  exists(file: string): boolean;
  read(file: string): Promise<string>;
}

/** Node's fs, with every look for a configuration file and every read of a text going to `overlay`. */
export function virtualFs(overlay: Overlay): object {
  const read = (file: string): Promise<string> => overlay.read(resolve(file));
  return {
    ...fs,
    readFile(file: string, _encoding: string, done: (error: unknown, text?: string) => void) {
      read(file).then((text) => done(null, text), done);
    },
    promises: {
      ...fs.promises,
      readFile: read,
      async access(file: string) {
        if (!overlay.exists(resolve(file))) throw new Error(`${file} is not there`);
      },
    },
  };
}
