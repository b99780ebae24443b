import type { Contract, Correction } from '../../shared/contract/types';
import type { Parser } from '../parser/types';
import type { Salvage } from './writing/salvage';
import type { Snapshots } from './reading/snapshots';
import type { FileBytes } from '../disk/source';

/** One plan of an open folder, with all that it takes to read and change it. */
export interface PlanHandle {
  /** The path relative to the folder. */
  path: string;
  /** The real path. */
  file: string;
  /** The open folder's real path. */
  root: string;
  /** The app's data folder. */
  home: string;
  /** Its directory in the journal. */
  journalDir: string;
  contract: Contract;
  parser: Parser;
  snapshots: Snapshots;
  salvage: Salvage;
  /** Another plan of the folder, which need not exist. */
  open(path: string): Promise<PlanHandle>;
  /** Runs `task` under the lock that all Plandeck processes share. */
  locked<Result>(task: () => Promise<Result>): Promise<Result>;
  /** Tells the folder which content is about to be shown. */
  shown(source: FileBytes): void;
  /** Tells the folder which bytes were just written. */
  written(bytes: Buffer): void;
  /** Stores a correction that is needed for a write to read back as intended. */
  corrected(correction: Correction, about: string): Promise<void>;
}
