import { createHash } from 'node:crypto';

/** Numbers from 0 to 1, the same for the same seed. */
export function seeded(seed: string) {
  let count = 0;
  return () => createHash('md5').update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
}
