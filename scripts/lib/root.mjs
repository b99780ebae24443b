import { fileURLToPath } from 'node:url';

/** The checkout, wherever a script is run from. */
export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Beside dist/, so that it finds the demo and the dependencies as that does. */
export const DEVELOPMENT_BUILD = fileURLToPath(new URL('../../dist-development', import.meta.url));
