import { getSystemErrorName } from 'node:util';
import type { Koffi } from './types';

/** An error shaped like Node's own, so that `codeOf` reads it. */
export function systemError(code: string, message = code): Error {
  return Object.assign(new Error(message), { code });
}

/** Why the last call into the C library failed, such as "ENOENT". */
export function lastCode(koffi: Koffi): string {
  return getSystemErrorName(-koffi.errno());
}

/**
 * Throws if the plan has just been deleted, so it is not made again. After any other failure a plain rename
 * is tried.
 */
export function nullUnlessMissing(code: string): null {
  if (code === 'ENOENT') throw systemError(code);
  return null;
}
