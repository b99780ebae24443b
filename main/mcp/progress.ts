import type { ServerContext } from '@modelcontextprotocol/server';

const EVERY_SECONDS = 2;

/** Tells a client that asked for progress how much of a wait has passed, so that it does not take it for a hang. */
export async function withProgress<Result>(
  { mcpReq: { _meta, notify } }: ServerContext,
  seconds: number,
  waiting: Promise<Result>,
): Promise<Result> {
  const progressToken = _meta?.progressToken;
  if (progressToken === undefined) return waiting;
  const params = { progressToken, progress: 0, total: seconds, message: 'Waiting for the user to answer' };
  const timer = setInterval(() => {
    params.progress += EVERY_SECONDS;
    notify({ method: 'notifications/progress', params: { ...params } }).catch(() => {});
  }, EVERY_SECONDS * 1000);
  return waiting.finally(() => clearInterval(timer));
}
