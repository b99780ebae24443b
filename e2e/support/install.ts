import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './cli';
import { readText } from './files';

/** The packages that `names` need at run time, as paths in the checkout. */
function packagesFor(names: string[]) {
  const { packages } = JSON.parse(readText(ROOT, 'package-lock.json'));
  const found = new Set(names.map((name) => `node_modules/${name}`));
  for (const from of found) {
    for (const name of Object.keys({
      ...packages[from].dependencies,
      ...packages[from].optionalDependencies,
    })) {
      const place = [`${from}/node_modules/${name}`, `node_modules/${name}`].find((each) => packages[each]);
      if (place && !name.startsWith('@types/') && fs.existsSync(path.join(ROOT, place))) found.add(place);
    }
  }
  return [...found];
}

/** Lays the built app out as npm would install it, before Electron has been downloaded. */
export function copyInstall(to: string) {
  const { dependencies, optionalDependencies, peerDependencies } = JSON.parse(readText(ROOT, 'package.json'));
  const needed = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
  const filter = (file: string) => !/node_modules\/electron\/(dist|path\.txt)$/.test(file);
  for (const part of ['package.json', 'dist', 'assets', ...packagesFor(needed)]) {
    fs.cpSync(path.join(ROOT, part), path.join(to, part), { recursive: true, filter });
  }
}
