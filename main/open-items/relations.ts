import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod/mini';
import { matchProfiles, type Profile, profileOf } from '../../shared/matching/index';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Store } from '../store/types';
import type { Judge, Profiled } from './joining';
import { type Remembered, rememberedSchema } from './remembered';

/** The user's "Same item" or "Not the same". */
export interface Relation {
  earlier: Remembered;
  later: Remembered;
  isSame: boolean;
}

const schema = z.object({
  relations: z.array(z.object({ earlier: rememberedSchema, later: rememberedSchema, isSame: z.boolean() })),
});

const storeIn = (dataDir: string): Store<{ relations: Relation[] }> => ({
  file: join(dataDir, 'same-items.json'),
  format: {
    holds: 'Your answers on which items are the same',
    version: 1,
    empty: { relations: [] },
    parse: (json) => schema.parse(json),
  },
});

export const readRelations = (dataDir: string): Relation[] => readStore(storeIn(dataDir)).relations;

/** Stores whether two items are the same. Null forgets the earlier answer. */
export async function changeRelation(
  home: string,
  dataDir: string,
  [earlier, later]: [Remembered, Remembered],
  isSame: boolean | null,
): Promise<void> {
  await changeStore(home, storeIn(dataDir), ({ relations }) => ({
    relations: [
      ...relations.filter((each) => !isDeepStrictEqual([each.earlier, each.later], [earlier, later])),
      ...(isSame === null ? [] : [{ earlier, later, isSame }]),
    ],
  }));
}

/** Whether an item is `side` of a relation, perhaps reworded since, rather than the other side. */
function standsFor({ profile }: Profiled, side: Profile, other: Profile): boolean {
  if (profile.exact === side.exact || profile.exact === other.exact) return profile.exact === side.exact;
  const { verdict, closeness } = matchProfiles(side, profile);
  return verdict === 'same' && closeness > matchProfiles(other, profile).closeness;
}

/** Answers whether the user said that two items are the same. Their latest answer on a pair counts. */
export function sameItemBy(relations: Relation[]): Judge['isSame'] {
  const profiled = relations
    .toReversed()
    .map((each) => ({ ...each, one: profileOf(each.earlier.words), other: profileOf(each.later.words) }));
  return (before, after) =>
    profiled.find(({ one, other, earlier, later }) => {
      // Two with the very same words can be told apart only by their files.
      if (one.exact === other.exact) {
        const hasWords = before.profile.exact === one.exact && after.profile.exact === one.exact;
        return hasWords && before.file.path === earlier.path && after.file.path === later.path;
      }
      const areSides = (a: Profiled, b: Profiled): boolean =>
        standsFor(a, one, other) && standsFor(b, other, one);
      return (
        before.profile.exact !== after.profile.exact && (areSides(before, after) || areSides(after, before))
      );
    })?.isSame;
}
