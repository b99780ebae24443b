import path from 'node:path';
import type { OpenTarget } from '../app/types';

/** What a launch asks for. Chromium's switches are mixed in, and `electron APP` names the app first. */
export function launchTargetOf(argv: string[], namesApp: boolean): OpenTarget | null {
  if (argv.includes('--demo')) return 'demo';
  const given = argv.slice(1).filter((arg) => !arg.startsWith('-'))[namesApp ? 1 : 0];
  return given ? { path: path.resolve(given) } : null;
}
