// Runs the built `plandeck` with a home of its own, so that no stored correction or setting tips a score.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { root } from '../../lib/root.mjs';
import { stop } from './report.mjs';

const bin = process.env.PLANDECK_BIN ?? path.join(root, 'dist/main/cli.js');
if (!fs.existsSync(bin)) stop(`There is no built command at ${bin}. Run "npm run build" first.`);

/** A folder for other people's files, which is removed when the script ends. */
export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'plandeck-score-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

const env = { ...process.env, PLANDECK_HOME: path.join(scratch, 'home') };

/** @type {(...args: string[]) => string} */
export const plandeck = (...args) =>
  execFileSync(process.execPath, [bin, ...args], { env, maxBuffer: Infinity, stdio: 'pipe' }).toString();

/** @type {(files: string[]) => object[]} */
export function parseAll(files) {
  const lines = plandeck('parse', ...files, '--json')
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line));
}
