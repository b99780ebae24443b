import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { PlanVersion } from '../../shared/api/plans';
import { PlandeckError } from '../../shared/errors';
import { digest } from '../disk/digest';
import { nullIfMissing } from '../disk/faults';
import { keepDamaged, writeQuickly } from '../store/files';

const MAX_VERSIONS = 50;
const MAX_BYTES = 10 * 1024 * 1024;
const ALWAYS_KEPT = 3;
const NAME = /^(\d+)-([0-9a-f]+)-(\d+)-(outside|actions|replaced)\.md$/;

const directoryIn = (journalDir: string): string => join(journalDir, 'versions');

/**
 * A plan's kept versions, newest first. Each is a plain copy, with its time, digest, size and author in its
 * name.
 */
export async function listVersions(journalDir: string): Promise<PlanVersion[]> {
  const names = (await readdir(directoryIn(journalDir)).catch(nullIfMissing)) ?? [];
  const versions = names.flatMap((id) => {
    const [, time, version, size, by] = NAME.exec(id) ?? [];
    return version
      ? [{ id, time: Number(time), version, size: Number(size), by: by as PlanVersion['by'] }]
      : [];
  });
  return versions.sort((a, b) => b.time - a.time);
}

const isWhole = (id: string, bytes: Buffer): boolean => id.includes(`-${digest(bytes)}-${bytes.length}-`);

/** Null when there is no such version. Throws for a copy that lacks the size and digest in its name. */
export async function readVersion(journalDir: string, id: string): Promise<Buffer | null> {
  const file = join(directoryIn(journalDir), id);
  const bytes = NAME.test(id) ? await readFile(file).catch(nullIfMissing) : null;
  if (!bytes || isWhole(id, bytes)) return bytes;
  throw new PlandeckError(
    'refused',
    `That version is damaged, and cannot be used. What is left of it is in ${file}.`,
  );
}

/** Checks the newest kept copy against the plan's bytes, and writes it again if it is damaged. */
async function mend(file: string, bytes: Buffer): Promise<void> {
  if ((await readFile(file)).equals(bytes)) return;
  await keepDamaged(file);
  writeQuickly(file, bytes);
}

/** Adds a version to the history. The caller holds the plan's lock. */
export async function keepVersion(
  journalDir: string,
  bytes: Buffer,
  by: PlanVersion['by'],
  at: number,
): Promise<void> {
  const directory = directoryIn(journalDir);
  const earlier = await listVersions(journalDir);
  const [newest] = earlier;
  const version = digest(bytes);
  if (newest?.version === version) return mend(join(directory, newest.id), bytes);

  // A network drive's clock may be ahead of ours.
  const time = Math.max(Math.min(Math.round(at), Date.now()), (newest?.time ?? 0) + 1);
  const id = `${time}-${version}-${bytes.length}-${by}.md`;
  writeQuickly(join(directory, id), bytes);

  // Consecutive clicks share one version, so that they cannot push the agent's versions out of the history.
  const run = by === 'actions' && newest?.by === 'actions' ? earlier.splice(0, 1) : [];
  const surplus = surplusOf([{ id, time, version, size: bytes.length, by }, ...earlier]);
  await Promise.all([...run, ...surplus].map((old) => rm(join(directory, old.id), { force: true })));
}

/**
 * The versions to delete. Among the older half, the shortest-lived go first, so a burst of saves cannot erase
 * the morning.
 */
function surplusOf(versions: PlanVersion[]): PlanVersion[] {
  const kept = [...versions];
  const surplus: PlanVersion[] = [];
  const isOver = (): boolean =>
    kept.length > MAX_VERSIONS || kept.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES;
  while (kept.length > ALWAYS_KEPT && isOver()) {
    const newerHalf = Math.max(ALWAYS_KEPT, kept.length / 2);
    const spans = kept.map(({ time }, index) =>
      index < newerHalf ? Infinity : (kept[index - 1]?.time ?? 0) - time,
    );
    surplus.push(...kept.splice(spans.lastIndexOf(Math.min(...spans)), 1));
  }
  return surplus;
}
