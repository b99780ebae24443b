import { readdirSync } from 'node:fs';
import path from 'node:path';
import react from '@vitejs/plugin-react';
import { lazyLibraries, mermaidNotices, precomputed, starters } from './plugins.mjs';
import { root } from './root.mjs';

const at = (...parts) => path.join(root, ...parts);
/** The licences of the libraries that a bundle holds. */
const LICENSES = { fileName: 'licenses.md' };
const common = { configFile: false, logLevel: 'warn', publicDir: false, root };

/** The three programs, and every NAME.entry.ts. They share one flat folder, so each finds the others beside it. */
function mainEntries() {
  const entries = { cli: 'cli/index.ts', desktop: 'desktop/index.ts', worker: 'parser/worker.ts' };
  for (const file of readdirSync(at('main'), { recursive: true })) {
    if (file.endsWith('.entry.ts')) entries[path.basename(file, '.entry.ts')] = file;
  }
  return Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, at('main', file)]));
}

const forNode = (outDir, input, output) => ({
  ...common,
  // markdownlint loads its users' rules and configuration at run time, and koffi is native: both stay real dependencies.
  ssr: { noExternal: true, external: ['electron', 'koffi', 'markdownlint', 'markdownlint-cli2'] },
  build: {
    ssr: true,
    ssrEmitAssets: true,
    target: 'node20',
    minify: true,
    license: LICENSES,
    outDir: at('dist', outDir),
    reportCompressedSize: false,
    rolldownOptions: { input, output, checks: { pluginTimings: false } },
  },
});

/** Each bundle is one function, as scripts/lib/load-bundle.cjs wants it. */
const AS_FUNCTION = { postBanner: '(function (exports, require, module, __filename) {', postFooter: '})' };
/** Small files that nearly every start needs. As bundles of their own, opening them takes longer than running them. */
const GROUPS = Object.entries({
  basics: [
    'shared/(errors|days|memo|plural|contract/(types|fold)|plan/(types|items|outline/(noise|lines)))\\.ts',
    'main/disk/(faults|home|paths|source|encoding|codecs|names|queue)\\.ts',
    'main/(parser/limits|cli/items/printable|contract/load|contract/corrections/store|folder/locate)\\.ts',
  ],
  // All that a hook with no news needs, which runs after every tool call. None of it may import the reader.
  news: [
    'main/journal/(journal|recent|directory|undo)\\.ts',
    'main/(store/(change|folder-dir)|presence/(conversations|records)|agent/(quoting|news|hooks/unheard))\\.ts',
  ],
  words: ['shared/contract/', 'shared/plan/(dates|outline/fields|blocks/inline/plain)\\.ts'],
  journal: ['main/journal/(lost|meaning)\\.ts', 'main/agent/(deeds|overwritten)\\.ts'],
}).map(([name, paths]) => ({
  name,
  test: (file) => new RegExp(paths.join('|')).test(file.replaceAll('\\', '/')),
}));
const HASHED = '[name]-[hash].cjs';

export const main = {
  ...forNode('main', mainEntries(), {
    format: 'cjs',
    entryFileNames: HASHED,
    chunkFileNames: HASHED,
    codeSplitting: { groups: GROUPS },
    ...AS_FUNCTION,
  }),
  plugins: [precomputed, lazyLibraries, starters, mermaidNotices],
};

// A sandboxed preload cannot be an ES module.
export const preload = forNode('preload', at('preload/index.ts'), {
  format: 'cjs',
  entryFileNames: 'index.cjs',
});

// Main puts this script in the page itself, so it is one file that imports nothing.
export const painter = forNode('picture', at('renderer/frame/picture/paint.ts'), {
  format: 'iife',
  entryFileNames: 'paint.js',
});

export const renderer = {
  ...common,
  root: at('renderer'),
  plugins: [precomputed, react()],
  build: {
    outDir: at('dist/renderer'),
    emptyOutDir: true,
    license: LICENSES,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    rolldownOptions: { checks: { pluginTimings: false } },
  },
};

export const bundles = [main, preload, painter, renderer];
