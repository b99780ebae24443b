import { join } from 'node:path';
import * as z from 'zod/mini';
import type { DirectoryEntry } from './entries';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Store } from '../store/types';

const schema = z.object({
  teamId: z.string(),
  people: z.array(
    z.object({
      place: z.object({ id: z.string(), label: z.string(), detail: z.string() }),
      names: z.array(z.string()),
    }),
  ),
});

export const peopleFile = (home: string): Store<z.infer<typeof schema>> => ({
  file: join(home, 'slack', 'people.json'),
  format: {
    holds: "Slack's people",
    version: 1,
    empty: { teamId: '', people: [] },
    parse: (json) => schema.parse(json),
    worth: 'cache',
  },
});

/** A large workspace takes minutes to list, so the list outlives a restart. It is only a cache, and never an error. */
export function recallPeople(home: string, teamId: string): DirectoryEntry[] {
  const stored = readStore(peopleFile(home));
  return stored.teamId === teamId ? stored.people : [];
}

export async function keepPeople(home: string, teamId: string, people: DirectoryEntry[]): Promise<void> {
  await changeStore(home, peopleFile(home), () => ({ teamId, people })).catch(() => {});
}
