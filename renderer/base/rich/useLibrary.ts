import { useEffect, useState } from 'react';
import { reportError } from '../store/errors';

/** A hook that gives a library once it is there. Unlike `deferred` code, it is fetched only for a plan that needs it. */
export function libraryHook<Library>(
  load: () => Promise<Library>,
): (isWanted?: boolean) => Library | undefined {
  let loaded: Library | undefined;
  return function useLibrary(isWanted = true) {
    const [library, setLibrary] = useState(() => loaded);
    useEffect(() => {
      if (isWanted) load().then((arrived) => setLibrary(() => (loaded = arrived)), reportError);
    }, [isWanted]);
    return isWanted ? library : undefined;
  };
}
