import { randomUUID } from 'node:crypto';
import { PlandeckError } from '../../shared/errors';
import { writeChanges, type Rewrite } from './files';

/**
 * The changes written by this process, by name. They stay in main, since no request may name a file to write.
 */
const written = new Map<string, Rewrite[]>();

/** Writes the changes, and returns a name that `revertChanges` takes to undo them. */
export async function writeRevertibly(changes: Rewrite[]): Promise<string> {
  await writeChanges(changes);
  const name = randomUUID();
  written.set(name, changes);
  return name;
}

/**
 * Undoes a change, unless one of its files has changed since. Returns a new name, by which it can be redone.
 */
export async function revertChanges(name: string): Promise<string> {
  const changes = written.get(name);
  if (!changes) throw new PlandeckError('refused', 'That change is no longer known.');
  const next = await writeRevertibly(
    changes.map((change) => ({ ...change, before: change.after, after: change.before })),
  );
  written.delete(name);
  return next;
}
