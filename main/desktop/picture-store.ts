import { realpathSync } from 'node:fs';
import path from 'node:path';
import { addDays, localDay } from '../../shared/days';
import { isPicture, type Picture } from '../../shared/picture';
import type { StoredSettings } from '../app/preferences';
import type { OpenTarget } from '../app/types';
import { changeStore } from '../store/change';
import { readStore } from '../store/read';
import type { Store } from '../store/types';

/** What a picture was taken under, or what a launch finds. */
export interface Circumstances {
  home: string;
  /** Names the built page, whose class names a picture holds. */
  build: string;
  settings: Pick<StoredSettings, 'folders' | 'lastFolder'>;
  today?: string;
}

interface Kept {
  build: string;
  day: string;
  folders: string[];
  picture: Picture | null;
}

/** A new day opens another plan, but much the same Inbox. */
const DAYS_OF_USE = { plan: 0, inbox: 7 };

const storeOf = (home: string, view: Picture['view']): Store<Kept> => ({
  file: path.join(home, 'pictures', `${view}.json`),
  format: {
    holds: 'The pictures of the window',
    version: 1,
    worth: 'cache',
    empty: { build: '', day: '', folders: [], picture: null },
    parse(json) {
      const kept = json as Kept;
      return isPicture(kept.picture) && Array.isArray(kept.folders) ? kept : null;
    },
  },
});

export async function keepPicture(picture: unknown, now: Circumstances): Promise<void> {
  if (!isPicture(picture)) return;
  const { home, build, settings, today = localDay() } = now;
  const kept = { build, day: today, folders: settings.folders ?? [], picture };
  await changeStore(home, storeOf(home, picture.view), () => kept);
}

function realPathOf(target: OpenTarget): string | null {
  try {
    return target === 'demo' ? null : realpathSync.native(target.path);
  } catch {
    return null;
  }
}

/** The picture of what this launch is going to show, if there is one. */
export function pictureFor(target: OpenTarget | null, now: Circumstances): Picture | null {
  const { home, build, settings, today = localDay() } = now;
  const folders = settings.folders ?? [];
  const view = target === null && folders.length > 1 ? 'inbox' : 'plan';
  const { picture, ...kept } = readStore(storeOf(home, view));
  if (picture?.view !== view) return null;

  const asked = target === null ? settings.lastFolder : realPathOf(target);
  const isOfTarget = asked === picture.root || asked === path.join(picture.root, picture.path);
  const isRecent = kept.day <= today && kept.day >= addDays(today, -DAYS_OF_USE[view]);
  const isSameApp = kept.build === build && kept.folders.join('\n') === folders.join('\n');
  return isOfTarget && isRecent && isSameApp ? picture : null;
}
