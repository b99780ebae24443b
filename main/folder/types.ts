import type { ActionResult, PlanDocument, PlanFile } from '../../shared/api/plans';
import type { Contract } from '../../shared/contract/types';
import type { Intent } from '../../shared/patch/types';

export type FolderChange =
  | { type: 'plan'; path: string }
  | { type: 'removed'; path: string }
  | { type: 'contract' }
  | { type: 'availability'; problem: string | null };

export interface UserAction {
  at: string;
  path: string;
  itemId: string;
  label: string;
  intent: Intent;
}

/** A folder of plans: the only way to its files. Paths are relative to it, and one that leaves it is refused. */
export interface PlanFolder {
  readonly root: string;
  /** This folder's own directory inside the app's data folder. */
  readonly dataDir: string;
  /** From plandeck.json; when that is broken, `problem` names the field and the contract is empty. */
  contract(): { contract: Contract; problem: string | null };
  list(): Promise<PlanFile[]>;
  resolve(path: string): Promise<string>;
  readText(path: string): Promise<string>;
  read(path: string): Promise<PlanDocument>;
  act(path: string, intent: Intent, at?: string): Promise<ActionResult>;
  /** For a lint fix or a restored version. Refused unless the file is still at `version`. */
  replaceText(path: string, version: string, text: string, label: string): Promise<PlanDocument>;
  actionsSince(time: string): Promise<UserAction[]>;
  onChange(listener: (change: FolderChange) => void): () => void;
  rescan(): Promise<void>;
  close(): Promise<void>;
}
