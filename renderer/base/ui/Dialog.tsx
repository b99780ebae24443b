import { deferred } from './deferred';
import type { DialogProps } from './DialogSurface';

/** Open for as long as it is mounted. The focus returns to where it was. */
export const Dialog = deferred<DialogProps>(async () => (await import('./DialogSurface')).DialogSurface);
