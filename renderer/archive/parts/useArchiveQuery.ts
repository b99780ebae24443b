import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../shared/errors';
import { useArchive } from '../../base/store/archive';

export interface QueryState<Value> {
  value: Value | null;
  error: string | null;
}

/** Asks again whenever `ask` or a file of the folder changes. */
export function useArchiveQuery<Value>(ask: () => Promise<Value>): QueryState<Value> {
  return useQuery(
    ask,
    useArchive((archive) => archive.files),
  );
}

/**
 * Asks again whenever `ask` or `version` changes, and keeps the last answer meanwhile. One question
 * is out at a time, so that fast typing builds no queue.
 */
export function useQuery<Value>(ask: () => Promise<Value>, version: unknown): QueryState<Value> {
  const [answer, setAnswer] = useState<QueryState<Value>>({ value: null, error: null });
  const previous = useRef(Promise.resolve());

  useEffect(() => {
    let isWanted = true;
    previous.current = previous.current.then(async () => {
      try {
        if (isWanted) setAnswer({ value: await ask(), error: null });
      } catch (error) {
        setAnswer({ value: null, error: messageOf(error) });
      }
    });
    return () => {
      isWanted = false;
    };
  }, [ask, version]);

  return answer;
}
