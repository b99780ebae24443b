import { useEffect, useState } from 'react';
import { messageOf } from '../../../shared/errors';

const SETTLE_MS = 120;

interface Reply<Value> {
  value: Value | null;
  error: string | null;
  /** The value or error is that of an earlier question, and must not be acted on. */
  isStale: boolean;
}

/** For previews. Asks again when `ask` has changed and then held still, since each answer is costly. */
export function useReply<Value>(ask: () => Promise<Value>): Reply<Value> {
  const [reply, setReply] = useState<{ to: unknown; value: Value | null; error: string | null } | null>(null);
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(() => {
      ask().then(
        (value) => isWanted && setReply({ to: ask, value, error: null }),
        (error: unknown) => isWanted && setReply({ to: ask, value: null, error: messageOf(error) }),
      );
    }, SETTLE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [ask]);
  return { value: reply?.value ?? null, error: reply?.error ?? null, isStale: reply?.to !== ask };
}
