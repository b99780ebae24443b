import { app, Menu, type BrowserWindow, type MenuItemConstructorOptions as Item } from 'electron';
import type { MenuCommand, Settings } from '../../shared/api/shell';
import type { App } from '../app/types';
import { canKeepOnTop } from './abilities';
import { send } from './ipc';
import { system } from './system';
import { bringForward } from './window';

const isMac = process.platform === 'darwin';
const separator: Item = { type: 'separator' };
const onMac = (...items: Item[]): Item[] => (isMac ? items : []);
const offMac = (...items: Item[]): Item[] => (isMac ? [] : items);

/** A key goes to the page first, and reaches the menu only if the page lets it pass, so nothing fires twice. */
export function buildMenu(window: BrowserWindow, plandeck: App, settings: Settings, recent: string[]): Menu {
  const command = (label: string, name: MenuCommand, accelerator?: string): Item => ({
    id: name,
    label,
    accelerator,
    click() {
      bringForward(window);
      send(window, 'app.command', name);
    },
  });

  const settingsItem = command('Settings…', 'settings', 'CmdOrCtrl+,');
  const appItems: Item[] = [
    { role: 'about' },
    separator,
    settingsItem,
    separator,
    { role: 'services' },
    separator,
  ];
  const hideItems: Item[] = [{ role: 'hide' }, { role: 'hideOthers' }, { role: 'unhide' }, separator];

  const file: Item[] = [
    command('Open Folder…', 'open-folder', 'CmdOrCtrl+O'),
    {
      id: 'recent',
      label: 'Open Recent',
      enabled: recent.length > 0,
      // A single & would mark the next letter as the item's key.
      submenu: recent.map((path) => ({
        label: path.replaceAll('&', '&&'),
        click: () => plandeck.open({ path }),
      })),
    },
    { id: 'demo', label: 'Open the Demo', click: () => plandeck.open('demo') },
    separator,
    command('Add a Task…', 'add-task', 'CmdOrCtrl+N'),
    command('Open in Editor', 'open-in-editor', 'CmdOrCtrl+E'),
    separator,
    ...onMac({ role: 'close' }),
    ...offMac(settingsItem, separator, { role: 'quit' }),
  ];
  const edit: Item[] = [
    // In a text field, the page takes these to mean the typing.
    command('Undo', 'undo', 'CmdOrCtrl+Z'),
    command('Redo', 'redo', 'Shift+CmdOrCtrl+Z'),
    separator,
    ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
    separator,
    command('Find in This Plan…', 'find', 'CmdOrCtrl+F'),
    command('Search All Plans…', 'search', 'Shift+CmdOrCtrl+F'),
  ];
  const view: Item[] = [
    command('Command Palette…', 'palette', 'CmdOrCtrl+K'),
    separator,
    command('Cockpit', 'cockpit'),
    command('Document', 'document'),
    command('Source', 'source'),
    command('History', 'history'),
    command('Focus Mode', 'focus-mode'),
    separator,
    ...(['resetZoom', 'zoomIn', 'zoomOut', 'togglefullscreen'] as const).map((role) => ({ role })),
    {
      id: 'always-on-top',
      label: 'Always on Top',
      type: 'checkbox',
      visible: canKeepOnTop(system),
      checked: settings.alwaysOnTop,
      click: () => plandeck.dispatch('settings.update', { alwaysOnTop: !settings.alwaysOnTop }),
    },
    ...(app.isPackaged ? [] : [separator, { role: 'reload' } as const, { role: 'toggleDevTools' } as const]),
  ];
  const go: Item[] = [
    command('Today', 'today', 'CmdOrCtrl+T'),
    command('Previous Plan', 'previous-plan', 'CmdOrCtrl+['),
    command('Next Plan', 'next-plan', 'CmdOrCtrl+]'),
    separator,
    command('Inbox', 'inbox'),
    command('Audit', 'audit'),
  ];

  return Menu.buildFromTemplate([
    ...onMac({ label: app.name, submenu: [...appItems, ...hideItems, { role: 'quit' }] }),
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    { label: '&Go', submenu: go },
    ...onMac({ role: 'windowMenu' }),
    {
      role: 'help',
      submenu: [command('Keyboard Shortcuts', 'help', 'CmdOrCtrl+/'), ...offMac({ role: 'about' })],
    },
  ]);
}

/** Electron has no right-click menu of its own, not even in a text field. */
export function addContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const roles = isEditable ? (['cut', 'copy', 'paste', 'selectAll'] as const) : (['copy'] as const);
    Menu.buildFromTemplate(roles.map((role) => ({ role }))).popup({ window });
  });
}
