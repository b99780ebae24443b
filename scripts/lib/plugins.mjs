import { hash } from 'node:crypto';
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
  other: (bundle, name) => [
    `${name}.js`,
    `const all = require('./${LOADER}')('./${bundle}');\nmodule.exports = all.default ?? all;`,
  ],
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

/** Mermaid holds code of other projects, whose notices are in no licence file that the bundler collects. */
export const mermaidNotices = {
  name: 'mermaid-notices',
  generateBundle() {
    const source = readFileSync(new URL('../../node_modules/mermaid/THIRD_PARTY_NOTICES', import.meta.url));
    this.emitFile({ type: 'asset', fileName: 'licenses-in-mermaid.txt', source });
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

/** `parse` gives the code that makes a value from its JSON. */
function sourceOf(value, parse) {
  // Text that is all ASCII takes half the memory.
  const json = JSON.stringify(value).replace(/[^ -~]/g, escaped);
  const hasFewLargeParts = !Array.isArray(value) && Object.keys(value).length <= 8 && json.length > 5_000;
  if (!hasFewLargeParts) return `/* @__PURE__ */ ${parse(json)}`;
  const makers = Object.entries(value).map(
    ([key, part]) => `${JSON.stringify(key)}: () => ${sourceOf(part, parse)}`,
  );
  return `/* @__PURE__ */ lazily({ ${makers} })`;
}

const parsedInline = (json) => `JSON.parse(${JSON.stringify(json)})`;

/** In a bundle, a large part would be read, and kept in memory, by every program that does not use it. */
function parsedFromFile(json, context) {
  if (json.length < 3_000) return parsedInline(json);
  const fileName = `data-${hash('sha256', json).slice(0, 8)}.json`;
  context.emitFile({ type: 'asset', fileName, source: json });
  return `readData('${fileName}')`;
}

const READ_DATA = `
import { readFileSync } from 'node:fs';
const readData = (name) => JSON.parse(readFileSync(__filename.replace(/[^\\\\/]+$/, name), 'latin1'));`;

/** Works out the exports of each NAME.data.ts, which are plain data, so that no start has to. */
export const precomputed = {
  name: 'precomputed',
  async load(file, { ssr: isForNode }) {
    if (!file.endsWith('.data.ts')) return null;
    const { module, dependencies } = await runnerImport(file);
    for (const dependency of dependencies) this.addWatchFile(dependency);
    const parse = isForNode ? (json) => parsedFromFile(json, this) : parsedInline;
    const exported = Object.entries(module).map(
      ([name, value]) => `export const ${name} = ${sourceOf(value, parse)};`,
    );
    return [isForNode ? READ_DATA : '', lazily, ...exported].join('\n');
  },
};

/** Makes each library that shared/lazy/ requires a program of its own, which is not even read until then. */
export const lazyLibraries = {
  name: 'lazy-libraries',
  enforce: 'pre',
  resolveId: {
    filter: { id: /^\w+$/ },
    handler(library, importer) {
      if (!/[\\/]shared[\\/]lazy[\\/]/.test(importer)) return null;
      this.emitFile({ type: 'chunk', id: library, name: library, preserveSignature: 'strict' });
      return { id: `./${library}.js`, external: 'absolute' };
    },
  },
};
