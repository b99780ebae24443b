export interface Settings {
  theme: 'system' | 'light' | 'dark';
  alwaysOnTop: boolean;
  /** A notification and a badge when a new decision or draft arrives. */
  notify: boolean;
  /** For network drives and WSL, where no file events arrive. */
  polling: boolean;
}

export interface FolderState {
  root: string;
  /** No two followed folders have the same. */
  name: string;
  isDemo: boolean;
  /** Why the folder cannot be read just now. */
  problem: string | null;
  /** What is wrong with its plandeck.json, without which it is being read. */
  warning: string | null;
}

export interface OpenedFolder extends FolderState {
  /** The plan to show first: the file asked for, else today's, else the newest. Null when there is none. */
  firstPlan: string | null;
}

export interface AppState {
  door: 'desktop' | 'browser';
  platform: string;
  /** False in a browser, and on Wayland, where no window may put itself on top. */
  canKeepOnTop: boolean;
  version: string;
  /** Null on a first run. */
  folder: OpenedFolder | null;
  /** All that are followed, the open one among them. */
  folders: FolderState[];
  /** The launch named no folder, and several are followed. */
  startsInInbox: boolean;
  recentFolders: string[];
  settings: Settings;
  /** Things to tell the user once, such as settings that were damaged. */
  notices: string[];
}

export type MenuCommand =
  | 'open-folder'
  | 'settings'
  | 'palette'
  | 'search'
  | 'find'
  | 'help'
  | 'undo'
  | 'redo'
  | 'add-task'
  | 'open-in-editor'
  | 'today'
  | 'previous-plan'
  | 'next-plan'
  | 'inbox'
  /** The names of the two views that the Inbox has replaced. They lead to it. */
  | 'outbox'
  | 'rollover'
  | 'audit'
  | 'history'
  | 'focus-mode'
  | 'cockpit'
  | 'document'
  | 'source';

export interface ShellCalls {
  'app.state'(request: null): AppState;
  'settings.update'(request: Partial<Settings>): AppState;
  /** These three add to the followed folders. A server only opens, and only a folder that it follows. */
  'folder.open'(request: { root: string }): AppState;
  'folder.pick'(request: null): AppState;
  'folder.openDemo'(request: null): AppState;
  /** Desktop only; a browser opens links itself. */
  'shell.openLink'(request: { url: string }): null;
}

export interface EditorCalls {
  'shell.openInEditor'(request: { path: string }): null;
}

export interface ShellEvents {
  'app.changed': AppState;
  'app.command': MenuCommand;
  /** A second launch named a file, or a notification was clicked. */
  'app.showPlan': { path: string; itemId: string | null; folder?: string };
}

export const CALL_CHANNEL = 'plandeck:call';
export const EVENT_CHANNEL = 'plandeck:event';
