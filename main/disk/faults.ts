import { messageOf, PlandeckError } from '../../shared/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'a file stands where a folder should be',
  EISDIR: 'it is a folder',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the system allows no file this large',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  EIO: 'the disk reported an error',
};

/** The system's code for an error, also once `fault` has explained it. */
export function codeOf(error: unknown): string {
  const original = error instanceof PlandeckError ? error.cause : error;
  return (original as NodeJS.ErrnoException | undefined)?.code ?? '';
}

export function isMissing(error: unknown): boolean {
  return ['ENOENT', 'ENOTDIR'].includes(codeOf(error));
}

/**
 * Whether an error means that a folder cannot be made or written. On a read-only disk, Node reports ENOENT.
 */
export function isForbidden(error: unknown): boolean {
  return ['EROFS', 'EACCES', 'EPERM', 'ENOENT'].includes(codeOf(error));
}

/** For `.catch`, where a missing file is no fault. */
export function nullIfMissing(error: unknown): null {
  if (isMissing(error)) return null;
  throw error;
}

/** Explains an error of the file system: `fault('Cannot read a.md', error)`. */
export function fault(failure: string, error: unknown): PlandeckError {
  if (error instanceof PlandeckError) return error;
  const cause = CAUSES[codeOf(error)] ?? messageOf(error);
  return new PlandeckError('failed', `${failure}: ${cause}.`, { cause: error });
}
