import { readFileSync } from 'node:fs';
import { runnerImport } from 'vite';

const LOADER = 'load-bundle.cjs';

/** The file that starts a program, given its bundle. */
const STARTERS = {
  cli: (bundle) => ['cli.js', `#!/usr/bin/env node\nrequire('./${LOADER}')('./${bundle}');`],
  // Electron holds back its own start-up only for an ES module.
  desktop: (bundle) => [
    'desktop.mjs',
    `import load from './${LOADER}';\nawait load('./${bundle}').starting;`,
  ],
  other: (bundle, name) => [`${name}.js`, `module.exports = require('./${LOADER}')('./${bundle}');`],
};

/** The bundles for Node are CommonJS, which loads faster and whose compiled code can be kept. */
export const starters = {
  name: 'starters',
  generateBundle(_, bundles) {
    const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source: `${source}\n` });
    emit('package.json', '{ "type": "commonjs" }');
    emit(LOADER, readFileSync(new URL(LOADER, import.meta.url), 'utf8'));
    for (const { isEntry, name, fileName } of Object.values(bundles))
      if (isEntry) emit(...(STARTERS[name] ?? STARTERS.other)(fileName, name));
  },
};

const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Goes into the bundle. Gives an object whose parts are made when they are first used. */
function lazily(makers) {
  const object = {};
  for (const key in makers) {
    let part;
    Object.defineProperty(object, key, { enumerable: true, get: () => (part ??= makers[key]()) });
  }
  return object;
}

function sourceOf(value) {
  // Text that is all ASCII takes half the memory.
  const json = JSON.stringify(value).replace(/[^ -~]/g, escaped);
  const hasFewLargeParts = !Array.isArray(value) && Object.keys(value).length <= 8 && json.length > 5_000;
  if (!hasFewLargeParts) return `/* @__PURE__ */ JSON.parse(${JSON.stringify(json)})`;
  const makers = Object.entries(value).map(
    ([key, part]) => `${JSON.stringify(key)}: () => ${sourceOf(part)}`,
  );
  return `/* @__PURE__ */ lazily({ ${makers} })`;
}

/** Works out the exports of each NAME.data.ts, which are plain data, so that no start has to. */
export const precomputed = {
  name: 'precomputed',
  async load(file) {
    if (!file.endsWith('.data.ts')) return null;
    const { module, dependencies } = await runnerImport(file);
    for (const dependency of dependencies) this.addWatchFile(dependency);
    const exported = Object.entries(module).map(
      ([name, value]) => `export const ${name} = ${sourceOf(value)};`,
    );
    return [lazily, ...exported].join('\n');
  },
};
