export interface AgentCalls {
  /** Why the folder's plandeck.json is not in use; null when it is, or there is none. */
  'contract.problem'(request: null): string | null;
}

export interface AgentEvents {
  /** plandeck.json was written, mended or removed. */
  'contract.changed': { problem: string | null };
}
