import { hash } from 'node:crypto';

/** A short name for some content, safe in a file name. */
export function digest(content: string | Uint8Array): string {
  return hash('sha256', content).slice(0, 20);
}
