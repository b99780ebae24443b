import { join } from 'node:path';
import * as z from 'zod/mini';
import type { DirectoryEntry } from './entries';
import { changeStored, readStored, type Stored } from '../disk/stored';

const schema = z.object({
  version: z.literal(1),
  teamId: z.string(),
  people: z.array(
    z.object({
      place: z.object({ id: z.string(), label: z.string(), detail: z.string() }),
      names: z.array(z.string()),
    }),
  ),
});

export const peopleFile = (home: string): Stored<z.infer<typeof schema>> => ({
  home,
  file: join(home, 'slack', 'people.json'),
  schema,
});

/** A large workspace takes minutes to list, so the list outlives a restart. It is only a cache, and never an error. */
export async function recallPeople(home: string, teamId: string): Promise<DirectoryEntry[]> {
  const stored = await readStored(peopleFile(home)).catch(() => null);
  return stored?.teamId === teamId ? stored.people : [];
}

export async function keepPeople(home: string, teamId: string, people: DirectoryEntry[]): Promise<void> {
  await changeStored(peopleFile(home), () => ({ version: 1 as const, teamId, people })).catch(() => {});
}
