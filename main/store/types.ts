/** One kind of JSON file in the data folder. Each is an object with a `version`. */
export interface Format<Value extends object> {
  /** Names the content for the user, as a plural: "Your corrections". */
  holds: string;
  version: number;
  /** What a missing file stands for. */
  empty: Value;
  /** Checks a file of this version. It throws or returns null for one that is not sound. */
  parse(json: unknown): Value | null;
  /** Turns the JSON of an earlier version, or of none, into that of this one. */
  upgrade?(json: unknown): unknown;
  /**
   * What its loss costs. Left out, it holds the user's work: it is flushed to disk, and a damaged file is
   * reported, then kept under another name at the next change.
   *
   * - `vital`: starting afresh could do harm, so a damaged file stops whatever needs it.
   * - `minor`: like the user's work, but a write does not wait for the disk.
   * - `cache`: it can be made again, so it is written like `minor` and replaced in silence.
   */
  worth?: 'vital' | 'minor' | 'cache';
  /** People may edit it by hand. */
  isIndented?: true;
}

export interface Store<Value extends object> {
  file: string;
  format: Format<Value>;
}

/** Why a file of ours could not be used. */
export interface Flaw {
  kind: 'damaged' | 'newer' | 'unreadable';
  file: string;
  message: string;
}
