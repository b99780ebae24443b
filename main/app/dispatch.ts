import type { Calls, Reply } from '../../shared/api';
import { messageOf, PlandeckError } from '../../shared/errors';
import type { Handlers } from '../service';

type AnyHandler = Handlers<{ any(request: unknown): unknown }>['any'];

/** Runs one call from outside. Nothing about it is trusted, and nothing it throws escapes. */
export async function dispatch(
  handlers: Handlers<Calls>,
  name: unknown,
  request: unknown,
): Promise<Reply<unknown>> {
  try {
    if (typeof name !== 'string' || !Object.hasOwn(handlers, name)) {
      throw new PlandeckError('invalid', `There is no call named ${JSON.stringify(name)}.`);
    }
    const handler = handlers[name as keyof Calls] as AnyHandler;
    const parsed = handler.request.safeParse(request);
    if (!parsed.success) {
      const field = parsed.error.issues[0]?.path.join('.') || 'request';
      throw new PlandeckError('invalid', `The ${field} given to ${name} is not valid.`);
    }
    return { ok: true, value: await handler.run(parsed.data) };
  } catch (error) {
    return {
      ok: false,
      code: error instanceof PlandeckError ? error.code : 'failed',
      message: messageOf(error),
    };
  }
}
