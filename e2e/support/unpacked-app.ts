import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from './cli';
import { electronBinary } from './electron';

/** Lays the Linux app out around the tests' own Electron, and returns its folder. */
export function packageApp(output: string) {
  const settings = [`-c.electronDist=${path.dirname(electronBinary())}`, `-c.directories.output=${output}`];
  execFileSync('npx', ['--no', '--', 'electron-builder', '--linux', 'dir', ...settings], { cwd: ROOT });
  return path.join(output, 'linux-unpacked');
}
