import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './cli';

const ASKS_FOR_WINDOW = /async \(\{[^}]*\b(show|launch|open)\b/;

/** The specs that run once in each engine: those with a test that asks for `show`, `launch` or `open`. */
export const WINDOW_SPECS = fs
  .readdirSync(path.join(ROOT, 'e2e'))
  .filter((name) => name.endsWith('.spec.ts'))
  .filter((name) => ASKS_FOR_WINDOW.test(fs.readFileSync(path.join(ROOT, 'e2e', name), 'utf8')));
