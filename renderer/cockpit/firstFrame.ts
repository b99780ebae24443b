import { flushSync } from 'react-dom';
import { create } from 'zustand';

/** True during the app's first frame, for which a long plan draws only its top. */
export const useIsFirstFrame = create(() => false);

export function drawFirstFrame(render: () => void): void {
  const finish = (): void => useIsFirstFrame.setState(false);
  useIsFirstFrame.setState(true);
  flushSync(render);
  requestAnimationFrame(() => setTimeout(finish));
  // A hidden window gets no frames.
  setTimeout(finish, 200);
}
