import { useEffect, type ComponentType, type ReactElement } from 'react';
import { create } from 'zustand';

const loaders: (() => void)[] = [];

/**
 * A component whose code stays out of the first paint. Unlike `lazy`, whose Suspense holds it back for
 * 300 ms, it appears as soon as its code is there, in time for the keys that follow a shortcut.
 */
export function deferred<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  StandIn: ComponentType<Props> = () => null,
): ComponentType<Props> {
  const useCode = create<{ View: ComponentType<Props>; error?: unknown }>(() => ({ View: StandIn }));
  function fetchCode(): void {
    load().then(
      (View) => useCode.setState({ View, error: undefined }),
      (error) => useCode.setState({ error }),
    );
  }
  loaders.push(fetchCode);

  return function Deferred(props: Props): ReactElement {
    const { View, error } = useCode();
    useEffect(() => void fetchCode(), []);
    if (error) throw error;
    return <View {...props} />;
  };
}

/** Fetches all deferred code, for when the user has started to work. */
export function preloadDeferred(): void {
  for (const fetchCode of loaders.splice(0)) fetchCode();
}
