/** The functions that a thread offers, by name. */
export type JobTable<Jobs> = { [Name in keyof Jobs]: (...args: never[]) => unknown };

export interface ToThread {
  id: number;
  name: string;
  args: unknown[];
}

export type FromThread =
  /** Sent first, so that starting up does not count against the time limit. */
  | { type: 'loaded' }
  | { type: 'progress'; progress: unknown }
  | { type: 'value'; id: number; value: unknown }
  | { type: 'error'; id: number; message: string };
