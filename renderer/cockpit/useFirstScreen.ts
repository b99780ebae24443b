import { useEffect, useState } from 'react';

let hasPainted = false;

/** True until the app's first frame is painted. A long plan draws only its top for that frame. */
export function useFirstScreen(): boolean {
  const [isFirst, setFirst] = useState(!hasPainted);
  useEffect(() => {
    if (!isFirst) return;
    const finish = (): void => {
      hasPainted = true;
      setFirst(false);
    };
    const frame = requestAnimationFrame(() => setTimeout(finish));
    // A hidden window gets no frames.
    const fallback = setTimeout(finish, 200);
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(fallback);
    };
  }, [isFirst]);
  return isFirst;
}
