import { fileURLToPath } from 'node:url';
import { BrowserWindow, nativeTheme, screen, shell } from 'electron';
import { isOpenableLink } from '../../shared/links';
import type { Preferences } from '../app/preferences';
import { placeWindow } from './placement';
import { PAGE_URL } from './session';

const fileAt = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** The window shows the cockpit and nothing else, whatever is clicked or dropped. */
function confine({ webContents }: BrowserWindow): void {
  webContents.on('will-navigate', (event) => {
    if (event.url !== PAGE_URL) event.preventDefault();
  });
  webContents.setWindowOpenHandler(({ url }) => {
    if (isOpenableLink(url)) shell.openExternal(url).catch(console.error);
    return { action: 'deny' };
  });
}

export function createWindow(preferences: Preferences): BrowserWindow {
  const { window: remembered, theme, alwaysOnTop } = preferences.current();
  nativeTheme.themeSource = theme;
  const window = new BrowserWindow({
    ...placeWindow(
      remembered,
      screen.getAllDisplays().map((display) => display.workArea),
    ),
    minWidth: 360,
    minHeight: 400,
    title: 'Plandeck',
    icon: fileAt('../../assets/icon-window.png'),
    alwaysOnTop,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#17181c' : '#ffffff',
    webPreferences: {
      preload: fileAt('../preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: process.platform === 'darwin',
    },
  });
  if (remembered?.maximized) window.maximize();
  window.on('close', () => {
    const bounds = { ...window.getNormalBounds(), maximized: window.isMaximized() };
    preferences.update({ window: bounds }).catch(console.error);
  });
  confine(window);
  // A load that a reload or a quit cuts short is no fault.
  window.loadURL(PAGE_URL).catch(() => {});
  return window;
}

export function bringForward(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
