import fs from 'node:fs';
import path from 'node:path';
import { DEVELOPMENT_BUILD, root } from '../../scripts/lib/root.mjs';

const builtAt = (folder: string) =>
  fs.statSync(path.join(folder, 'renderer/index.html'), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** Before any test: a copy of the last build whose page has React's warnings. It is never shipped. */
export default async function buildForDevelopment() {
  const shipped = path.join(root, 'dist');
  if (builtAt(DEVELOPMENT_BUILD) > builtAt(shipped)) return;
  const [vite, { renderer }] = await Promise.all([import('vite'), import('../../scripts/lib/bundles.mjs')]);
  fs.rmSync(DEVELOPMENT_BUILD, { recursive: true, force: true });
  fs.cpSync(path.join(shipped, 'main'), path.join(DEVELOPMENT_BUILD, 'main'), { recursive: true });
  const environment = process.env.NODE_ENV;
  await vite.build({
    ...renderer,
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      ...renderer.build,
      outDir: path.join(DEVELOPMENT_BUILD, 'renderer'),
      minify: false,
      chunkSizeWarningLimit: Infinity,
    },
  });
  // Vite sets it, and the tests would inherit it.
  if (environment === undefined) delete process.env.NODE_ENV;
}
