import { randomUUID } from 'node:crypto';
import { PlandeckError } from '../../shared/errors';
import { writeChanges, type Rewrite } from './files';

/** What has been written while this process ran. It stays here, since no request may name a file to write. */
const written = new Map<string, Rewrite[]>();

/** Writes the changes, and gives the name by which `revertChanges` takes them back. */
export async function writeRevertibly(changes: Rewrite[]): Promise<string> {
  await writeChanges(changes);
  const name = randomUUID();
  written.set(name, changes);
  return name;
}

/** Refused if one of the files has changed since. Reverting is a change itself, so it gives the name for redo. */
export async function revertChanges(name: string): Promise<string> {
  const changes = written.get(name);
  if (!changes) throw new PlandeckError('refused', 'That change is no longer known.');
  const next = await writeRevertibly(
    changes.map((change) => ({ ...change, before: change.after, after: change.before })),
  );
  written.delete(name);
  return next;
}
