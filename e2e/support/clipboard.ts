import { spawnSync } from 'node:child_process';

/** What another program would paste. Empty when the clipboard holds no such type, so it suits `expect.poll`. */
export function readClipboard(type: 'text/plain' | 'text/html' = 'text/plain') {
  const target = type === 'text/plain' ? 'UTF8_STRING' : type;
  const { stdout, error } = spawnSync('xclip', ['-selection', 'clipboard', '-out', '-target', target], {
    encoding: 'utf8',
    timeout: 20_000,
  });
  if (error) throw error;
  return stdout;
}
