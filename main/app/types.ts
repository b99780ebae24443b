import type { Events, Reply } from '../../shared/api';
import type { Settings } from '../../shared/api/shell';
import type { SystemProxy } from '../network/proxy';
import type { Keychain } from '../service';
import type { Arrival } from './arrivals';
import type { Preferences } from './preferences';

/** A folder or a plan file, by absolute path, or the demo. */
export type OpenTarget = { path: string } | 'demo';

/** What only the desktop app can do, and the browser cannot. */
export interface Desktop {
  keychain: Keychain;
  systemProxy: SystemProxy;
  canKeepOnTop: boolean;
  pickFolder(): Promise<string | null>;
  openLink(url: string): Promise<void>;
  openInEditor(file: string): Promise<void>;
  /** Shows a file in the file manager. */
  reveal(file: string): void;
  /** `where` names the first one's folder, when several are followed. */
  announce(arrivals: Arrival[], where: string | null): void;
  /** Called at the start, and whenever either changes. */
  apply(settings: Settings, recentFolders: string[]): void;
}

export interface AppOptions {
  home: string;
  preferences: Preferences;
  /** Null when serving to a browser. */
  desktop: Desktop | null;
  /** Null for the folder that was open last time. */
  target: OpenTarget | null;
}

export type EventListener = <Name extends keyof Events>(name: Name, payload: Events[Name]) => void;

/** All the services behind one interface, which the desktop puts on IPC and the server on HTTP. */
export interface App {
  /** Resolves once the first folder is open, or has failed to. */
  started: Promise<unknown>;
  dispatch(name: unknown, request: unknown): Promise<Reply<unknown>>;
  onEvent(listener: EventListener): () => void;
  /** For a second launch or a menu. When it fails, the user is told and the open folder stays. */
  open(target: OpenTarget): Promise<void>;
  /** Looks for changes that no event reported, and tries again a folder that could not be opened. */
  rescan(): Promise<void>;
  /** Tells the user once, with the next state that the screen asks for. */
  addNotice(message: string): void;
  close(): Promise<void>;
}
