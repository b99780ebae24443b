import { buffer } from 'node:stream/consumers';
import { PlandeckError } from '../../shared/errors';
import { decode } from '../disk/encoding';
import { dataHome } from '../disk/home';
import { decodeSource, readSource } from '../disk/source';

/** `name` is what errors call the file. */
export async function readText(file: string, name = file): Promise<string> {
  return decodeSource(await readSource(file, name), name).text;
}

export async function readStandardInput(): Promise<string> {
  return decode(await buffer(process.stdin), 'The standard input').text;
}

/**
 * Replaces a plan's text through its folder, which takes the lock, keeps the encoding and saves the earlier
 * version.
 */
export async function replacePlan(file: string, before: string, after: string): Promise<void> {
  const { openFile } = await import('../folder');
  const { folder, path } = await openFile(file, { home: dataHome() });
  try {
    const { text, version } = await folder.read(path);
    if (text !== before)
      throw new PlandeckError('refused', `${file} has changed meanwhile, so it was not fixed.`);
    await folder.replaceText(path, version, after, 'Fix');
  } finally {
    await folder.close();
  }
}
