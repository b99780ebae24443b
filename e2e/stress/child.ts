import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';

export async function nextMessage(child: ChildProcess) {
  if (child.exitCode !== null) throw new Error(`${child.spawnargs.join(' ')} has exited.`);
  const [message] = await once(child, 'message');
  return message;
}

const at = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** For a script that is started hundreds of times. It goes where the one native library can be found. */
export async function bundled(script: string): Promise<string> {
  const outDir = at(`../../node_modules/.cache/stress-${process.pid}`);
  await build({
    ...{ configFile: false, logLevel: 'error', ssr: { noExternal: true, external: ['koffi'] } },
    build: {
      ssr: at(script),
      outDir,
      rolldownOptions: { output: { entryFileNames: 'index.mjs', chunkFileNames: '[hash].mjs' } },
    },
  });
  return pathToFileURL(`${outDir}/index.mjs`).href;
}

/** Starts a script of this folder, and waits until it says that it is ready. */
export async function startChild(script: string, args: string[]) {
  const child = fork(at(script), args, {
    execArgv: script.endsWith('.ts') ? ['--import', 'tsx'] : [],
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  child.on('exit', (code) => code && child.emit('error', new Error(`${script} exited with ${code}.`)));
  await nextMessage(child);
  return child;
}
