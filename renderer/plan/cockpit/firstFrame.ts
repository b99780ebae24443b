import { useEffect, useState } from 'react';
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

/** True from the frame after the one in which `isDrawn` was first. */
export function useWasPainted(isDrawn: boolean): boolean {
  const [wasPainted, setPainted] = useState(false);
  useEffect(() => {
    if (isDrawn) requestAnimationFrame(() => setTimeout(setPainted, 0, true));
  }, [isDrawn]);
  return wasPainted;
}
