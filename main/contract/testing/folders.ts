import { rmSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { makeTempFolder, type Files } from '../../../e2e/support/files';

export { readText } from '../../../e2e/support/files';

/** A new folder, removed after the test. */
export function tempFolder(files?: Files) {
  const folder = makeTempFolder(files);
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
