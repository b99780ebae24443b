import { useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../shared/errors';
import { call } from '../bridge';
import { usePlan } from '../store/plan';

interface ImageFile {
  /** A `data:` address. */
  source?: string;
  problem?: string;
}

/** An image from the folder. Images are not watched, so it is checked when the plan changes or the user returns. */
export function useImageFile(path: string): ImageFile {
  const [loaded, setLoaded] = useState<ImageFile & { path: string }>();
  const shown = useRef<string>(undefined);
  const planVersion = usePlan(({ saved }) => (path ? saved?.version : null));
  useEffect(() => {
    if (!path) return;
    const stopped = new AbortController();
    async function read(): Promise<void> {
      const version = `${path} ${await call('linked.version', { path })}`;
      if (version === shown.current) return;
      const source = await call('linked.image', { path });
      if (stopped.signal.aborted) return;
      shown.current = version;
      setLoaded({ path, source });
    }
    function check(): void {
      read().catch((error: unknown) => {
        if (stopped.signal.aborted) return;
        shown.current = undefined;
        setLoaded({ path, problem: messageOf(error) });
      });
    }
    check();
    window.addEventListener('focus', check, { signal: stopped.signal });
    return () => stopped.abort();
  }, [path, planVersion]);
  return loaded?.path === path ? loaded : {};
}
