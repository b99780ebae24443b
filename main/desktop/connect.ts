import { app, dialog, Menu, nativeTheme, powerMonitor, shell, type BrowserWindow } from 'electron';
import { createApp } from '../app';
import type { App, AppOptions, Desktop } from '../app/types';
import { canKeepOnTop } from './abilities';
import { createAnnouncer } from './announcer';
import { openInEditor } from './editor';
import { answerCalls } from './ipc';
import { keychain } from './keychain';
import { addContextMenu, buildMenu } from './menu';
import { recoverFromCrashes } from './recovery';
import { system, systemProxy } from './system';

function join(window: BrowserWindow, plandeck: App): void {
  if (window.isDestroyed()) return;
  answerCalls(window, plandeck);
  // The focus that comes with a launch has nothing to catch up on.
  window.on('focus', () => window.webContents.isLoading() || plandeck.rescan());
  powerMonitor.on('resume', plandeck.rescan);
  recoverFromCrashes(window, plandeck);
  addContextMenu(window);
}

/** Starts the services at once, and joins them to the window when there is one. */
export function startServices(opening: Promise<BrowserWindow>, options: Omit<AppOptions, 'desktop'>): App {
  const announcer = opening.then(createAnnouncer);
  const desktop: Desktop = {
    keychain,
    systemProxy,
    canKeepOnTop: canKeepOnTop(system),
    openInEditor,
    openLink: (url) => shell.openExternal(url),
    reveal: (file) => shell.showItemInFolder(file),
    announce: async (arrivals, where) => (await announcer)(arrivals, where),
    async pickFolder() {
      const { filePaths } = await dialog.showOpenDialog(await opening, {
        title: 'Open a folder of plans',
        defaultPath: options.preferences.current().recentFolders[0] ?? app.getPath('home'),
        properties: ['openDirectory', 'createDirectory'],
      });
      return filePaths[0] ?? null;
    },
    async apply(settings, recentFolders) {
      const window = await opening;
      if (window.isDestroyed()) return;
      nativeTheme.themeSource = settings.theme;
      window.setAlwaysOnTop(settings.alwaysOnTop);
      Menu.setApplicationMenu(buildMenu(window, plandeck, settings, recentFolders));
    },
  };

  const plandeck = createApp({ ...options, desktop });
  void opening.then((window) => join(window, plandeck));
  return plandeck;
}
