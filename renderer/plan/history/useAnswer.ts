import { useEffect, useState } from 'react';
import { reportError } from '../../base/store';

/** Asks again whenever `ask` changes, and keeps the last answer meanwhile. */
export function useAnswer<Value>(ask: () => Promise<Value>): Value | null {
  const [answer, setAnswer] = useState<Value | null>(null);
  useEffect(() => {
    let isWanted = true;
    ask().then((value) => isWanted && setAnswer(value), reportError);
    return () => {
      isWanted = false;
    };
  }, [ask]);
  return answer;
}
