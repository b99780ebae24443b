import type { Reply } from '../../shared/api';
import { messageOf, PlandeckError } from '../../shared/errors';
import type { Handlers } from '../service';

type AnyHandler = Handlers<{ any(request: unknown): unknown }>['any'];

export const answers = (handlers: object, name: unknown): name is string =>
  typeof name === 'string' && Object.hasOwn(handlers, name);

/** Validates and runs one call from the window or the browser. Its name and request are untrusted. */
export function runCall(handlers: object, name: unknown, request: unknown): unknown {
  if (!answers(handlers, name))
    throw new PlandeckError('invalid', `There is no call named ${JSON.stringify(name)}.`);
  const handler = (handlers as Record<string, AnyHandler>)[name]!;
  const parsed = handler.request.safeParse(request);
  if (parsed.success) return handler.run(parsed.data);
  const field = parsed.error.issues[0]?.path.join('.') || 'request';
  throw new PlandeckError('invalid', `The ${field} given to ${name} is not valid.`);
}

/** Like `runCall`, but returns errors as replies instead of throwing. */
export async function dispatch(handlers: object, name: unknown, request: unknown): Promise<Reply<unknown>> {
  try {
    return { ok: true, value: await runCall(handlers, name, request) };
  } catch (error) {
    return {
      ok: false,
      code: error instanceof PlandeckError ? error.code : 'failed',
      message: messageOf(error),
    };
  }
}
