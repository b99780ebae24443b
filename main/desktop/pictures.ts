import { ipcMain, type BrowserWindow } from 'electron';
import { PICTURE_CHANNEL } from '../../shared/picture';
import { readPage, type ServedFile } from '../app/pages';
import type { Preferences } from '../app/preferences';
import type { OpenTarget } from '../app/types';
import { buildOf, withPicture } from './picture-page';
import { keepPicture, pictureFor, type Circumstances } from './picture-store';
import { isCockpit } from './session';

interface Pictures {
  hasFirstPage: boolean;
  /** The page with the picture in it. It is given once, so a reload gets the plain page. */
  takeFirstPage(): ServedFile | null;
  /** Stores each picture that this window's page takes. */
  receiveFrom(window: BrowserWindow): void;
  saved(): Promise<void>;
}

export async function openPictures(
  home: string,
  preferences: Preferences,
  target: OpenTarget | null,
): Promise<Pictures> {
  const index = await readPage('/');
  const build = index ? buildOf(index) : '';
  const now = (): Circumstances => ({ home, build, settings: preferences.current() });
  const picture = pictureFor(target, now());
  let firstPage = index && picture && (await withPicture(index, picture, preferences.current().theme));
  let saving = Promise.resolve();

  return {
    hasFirstPage: firstPage !== null,
    takeFirstPage() {
      const page = firstPage;
      firstPage = null;
      return page;
    },
    receiveFrom(window) {
      ipcMain.on(PICTURE_CHANNEL, ({ senderFrame }, json: string) => {
        if (!isCockpit(window, senderFrame)) return;
        // A picture that cannot be stored costs only a slower launch.
        saving = saving.then(() => keepPicture(JSON.parse(json), now())).catch(() => {});
      });
    },
    saved: () => saving,
  };
}
