// The offline runtime has no default app. This is as much of one as `electron [-r MODULE] APP` needs.
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { app } from 'electron';

const args = process.argv.slice(1);
const target = path.resolve(args.find((arg, index) => !arg.startsWith('-') && args[index - 1] !== '-r'));
process.defaultApp = true;
if (args.includes('-r')) createRequire(import.meta.url)(args[args.indexOf('-r') + 1]);

function entryOf(folder) {
  const { productName, name, version, main } = JSON.parse(
    readFileSync(path.join(folder, 'package.json'), 'utf8'),
  );
  app.setName(productName ?? name);
  app.setVersion(version);
  return path.join(folder, main);
}

const isFolder = statSync(target).isDirectory();
app.setAppPath(isFolder ? target : path.dirname(target));
await import(pathToFileURL(isFolder ? entryOf(target) : target).href);
