/**
 * `refused`: understood, but unsafe or impossible, so nothing was written (exit 1).
 * `failed`: could not run (exit 2). `invalid`: a malformed or forbidden request (exit 2).
 */
export type ErrorCode = 'refused' | 'failed' | 'invalid';

/** An error whose message is written for the user, and names the file and the cause. */
export class PlandeckError extends Error {
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
