import type { Koffi, Native } from './types';

const SYSTEMS: Partial<Record<NodeJS.Platform, () => Promise<{ bind(koffi: Koffi): Native }>>> = {
  linux: () => import('./linux'),
  darwin: () => import('./macos'),
  win32: () => import('./windows'),
};

const NODE_ALONE: Native = { exchange: () => null, copyAttributes() {} };

let loaded: Promise<Native> | undefined;

async function load(): Promise<Native> {
  const system = await SYSTEMS[process.platform]?.();
  return system ? system.bind((await import('koffi')).default) : NODE_ALONE;
}

/** Loaded at the first write. Koffi is optional: without it, writes go on with what Node has. */
export function nativeCalls(): Promise<Native> {
  return (loaded ??= load().catch(() => NODE_ALONE));
}
