import { app, dialog, Menu, nativeTheme, powerMonitor, shell, type BrowserWindow } from 'electron';
import { createApp } from '../app';
import type { Preferences } from '../app/preferences';
import type { App, Desktop, Target } from '../app/types';
import { createAnnouncer } from './announcer';
import { openInEditor } from './editor';
import { send } from './ipc';
import { keychain } from './keychain';
import { addContextMenu, buildMenu } from './menu';
import { recoverFromCrashes } from './recovery';

/** Starts the services behind a window that is already loading, and joins them to the desktop. */
export function connect(
  window: BrowserWindow,
  home: string,
  preferences: Preferences,
  target: Target | null,
): App {
  const desktop: Desktop = {
    keychain,
    openInEditor,
    openLink: (url) => shell.openExternal(url),
    announce: createAnnouncer(window),
    async pickFolder() {
      const { filePaths } = await dialog.showOpenDialog(window, {
        title: 'Open a folder of plans',
        defaultPath: preferences.current().recentFolders[0] ?? app.getPath('home'),
        properties: ['openDirectory', 'createDirectory'],
      });
      return filePaths[0] ?? null;
    },
    apply(settings, recentFolders) {
      if (window.isDestroyed()) return;
      nativeTheme.themeSource = settings.theme;
      window.setAlwaysOnTop(settings.alwaysOnTop);
      Menu.setApplicationMenu(buildMenu(window, plandeck, settings, recentFolders));
    },
  };

  const plandeck = createApp({ home, preferences, desktop, target });
  plandeck.onEvent((name, payload) => send(window, name, payload));
  // The focus that comes with a launch has nothing to catch up on.
  window.on('focus', () => window.webContents.isLoading() || plandeck.rescan());
  powerMonitor.on('resume', plandeck.rescan);
  recoverFromCrashes(window, plandeck);
  addContextMenu(window);
  return plandeck;
}
