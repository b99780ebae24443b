import fs from 'node:fs';
import path from 'node:path';

interface Ways {
  /** The program that it stands in for, once its folder is on the PATH. */
  name?: string;
  /** It answers only after `release`. */
  waits?: boolean;
  exitCode?: number;
  complains?: string;
}

interface FakeReader {
  folder: string;
  command: string;
  /** Null until it has been run. `beside` are the names in its working folder. */
  asked(): { prompt: string; args: string[]; cwd: string; beside: string[]; pid: number } | null;
  release(): void;
}

const SCRIPT = `
const fs = require('node:fs');
const { prints, waits, exitCode = 0, complains = '' } = require('./ways.json');
const asked = { prompt: fs.readFileSync(0, 'utf8'), args: process.argv.slice(2), cwd: process.cwd(), beside: fs.readdirSync('.'), pid: process.pid };
fs.writeFileSync(__dirname + '/asking', JSON.stringify(asked));
fs.renameSync(__dirname + '/asking', __dirname + '/asked.json');
(function answer() {
  if (waits && fs.existsSync(__dirname) && !fs.existsSync(__dirname + '/released')) return setTimeout(answer, 20);
  process.stdout.write(prints);
  process.stderr.write(complains);
  process.exitCode = exitCode;
})();
`;

/** Writes a program to `folder` that stands in for a model, and prints a set answer. */
export function writeFakeReader(
  folder: string,
  prints: string,
  { name = 'reader', ...ways }: Ways = {},
): FakeReader {
  const file = (base: string): string => path.join(folder, base);
  const command = `"${process.execPath}" "${file('reader.cjs')}"`;
  fs.writeFileSync(file('reader.cjs'), SCRIPT);
  fs.writeFileSync(file('ways.json'), JSON.stringify({ prints, ...ways }));
  fs.writeFileSync(file(name), `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
  fs.writeFileSync(file(`${name}.cmd`), `@${command} %*\r\n`);
  return {
    folder,
    command,
    asked: () =>
      fs.existsSync(file('asked.json')) ? JSON.parse(fs.readFileSync(file('asked.json'), 'utf8')) : null,
    release: () => fs.writeFileSync(file('released'), ''),
  };
}
