import type { AgentCalls, AgentEvents } from './api/agent';
import type { ArchiveCalls, ArchiveEvents } from './api/archive';
import type { CorrectionCalls } from './api/corrections';
import type { DraftCalls, DraftEvents } from './api/drafts';
import type { AcrossFolderCalls, FolderCalls, FolderEvents } from './api/folders';
import type { ItemCalls, ItemEvents } from './api/items';
import type { LinkedCalls } from './api/linked';
import type { PlanCalls, PlanEvents } from './api/plans';
import type { HandoverCalls, PresenceCalls, PresenceEvents } from './api/presence';
import type { ReviewCalls, ReviewEvents } from './api/review';
import type { SecondReaderCalls, SecondReaderEvents } from './api/second-reader';
import type { SetupCalls } from './api/setup';
import type { EditorCalls, ShellCalls, ShellEvents } from './api/shell';
import type { TypingCalls } from './api/typing';
import type { ErrorCode } from './errors';

/** Every call from the renderer to main, as `name(request): response`. */
export type Calls = ShellCalls &
  EditorCalls &
  FolderCalls &
  AcrossFolderCalls &
  PlanCalls &
  CorrectionCalls &
  SecondReaderCalls &
  ArchiveCalls &
  ItemCalls &
  DraftCalls &
  TypingCalls &
  LinkedCalls &
  AgentCalls &
  PresenceCalls &
  HandoverCalls &
  ReviewCalls &
  SetupCalls;

/** Every event from main to the renderer, as `name: payload`. */
export type Events = ShellEvents &
  FolderEvents &
  PlanEvents &
  PresenceEvents &
  ReviewEvents &
  ArchiveEvents &
  ItemEvents &
  DraftEvents &
  AgentEvents &
  SecondReaderEvents;

export type RequestOf<Call> = Call extends (request: infer Request) => unknown ? Request : never;
export type ResponseOf<Call> = Call extends (request: never) => infer Response ? Response : never;

/** Errors cross as data, since neither IPC nor HTTP carries them whole. */
export type Reply<Value> = { ok: true; value: Value } | { ok: false; code: ErrorCode; message: string };

/** How the renderer reaches main: over the preload's wire in the window, and over HTTP in a browser. */
export interface Bridge {
  call<Name extends keyof Calls>(
    name: Name,
    request: RequestOf<Calls[Name]>,
  ): Promise<Reply<ResponseOf<Calls[Name]>>>;
  on<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void;
}

/**
 * What the preload exposes as `window.plandeck`. Replies and events cross as JSON text, which is several
 * times quicker than Electron's copying of a plan's many small objects.
 */
export interface Wire {
  call(name: keyof Calls, request: unknown): Promise<string>;
  on(name: keyof Events, listener: (json: string) => void): () => void;
  /** The path of a dropped file or folder. */
  pathOf(file: File): string;
  /** Stores the JSON of a `Picture`, for the next launch to paint. */
  keepPicture(json: string): void;
}
