import type { ZodMiniType } from 'zod/mini';
import type { Events, RequestOf, ResponseOf } from '../shared/api';
import type { PlanFolder } from './folder/types';
import type { SystemProxy } from './network/proxy';

/** The OS keychain. Only the desktop has one. */
export interface Keychain {
  /** False where the system would not really protect a secret. */
  available(): Promise<boolean>;
  encrypt(secret: string): Promise<Uint8Array>;
  /** Calls `onOldKey` when the system has a newer key, with which the secret should be encrypted again. */
  decrypt(sealed: Uint8Array, onOldKey?: () => void): Promise<string>;
  /** The text on the clipboard, so that a secret need not pass through the renderer. */
  readClipboard(): Promise<string>;
}

export interface ServiceContext {
  /** The app's data folder. */
  home: string;
  keychain: Keychain | null;
  /** Only the desktop can ask the system's network settings. */
  systemProxy?: SystemProxy;
  /** The folder that these services were made for. Throws when it is not open. */
  folder(): PlanFolder;
  /** Runs as that folder opens; what it returns runs as it closes. */
  onFolder(listener: (folder: PlanFolder) => () => void | Promise<void>): void;
  emit<Name extends keyof Events>(name: Name, payload: Events[Name]): void;
}

/** No call runs before its request has passed its schema. */
export type Handlers<Calls> = {
  [Name in keyof Calls]: {
    request: ZodMiniType<RequestOf<Calls[Name]>>;
    run(request: RequestOf<Calls[Name]>): ResponseOf<Calls[Name]> | Promise<ResponseOf<Calls[Name]>>;
  };
};

/**
 * One slice of the api, the same for the window and the browser. It is made once for each followed folder.
 */
export type Service<Calls> = (context: ServiceContext) => Handlers<Calls>;
