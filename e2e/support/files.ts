import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { addDays, localDay } from '../../shared/days';

export type Files = Record<string, string | Uint8Array>;

/** The date of so many days ago, as plans are named. */
export const daysAgo = (days = 0) => addDays(localDay(), -days);

export function makeTempFolder(files: Files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'plandeck-')));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export const readText = (...parts: string[]) => fs.readFileSync(path.join(...parts), 'utf8');
