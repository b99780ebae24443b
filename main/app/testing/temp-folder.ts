import fs from 'node:fs';
import { onTestFinished } from 'vitest';
import { makeTempFolder, type Files } from '../../../e2e/support/files';

/** A new folder that holds these files until the test ends. */
export function tempFolder(files?: Files) {
  const folder = makeTempFolder(files);
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}
