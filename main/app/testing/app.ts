import { onTestFinished, vi } from 'vitest';
import { runProgram } from '../../cli/program';
import { createApp } from '../index';
import { loadPreferences } from '../preferences';

/** The services behind the window, on one folder. A call that fails throws. */
export async function openApp(home: string, root: string, desktop = null) {
  const app = createApp({ home, preferences: await loadPreferences(home), desktop, target: { path: root } });
  onTestFinished(() => app.close());
  async function call(name: string, request: unknown = null) {
    const reply = await app.dispatch(name, request);
    if (!reply.ok) throw new Error(`${name}: ${reply.message}`);
    return reply.value;
  }
  return { app, call };
}

/** Runs a command in this process, and gives what it printed. */
export async function runCommand(home: string, ...args: string[]) {
  const printed = { log: [], error: [] };
  const spies = Object.entries(printed).map(([name, lines]) =>
    vi.spyOn(console, name).mockImplementation((line) => lines.push(line)),
  );
  const before = process.env.PLANDECK_HOME;
  vi.stubEnv('PLANDECK_HOME', home);
  try {
    await runProgram(args);
  } finally {
    vi.stubEnv('PLANDECK_HOME', before);
    for (const spy of spies) spy.mockRestore();
  }
  return { stdout: printed.log.join('\n'), stderr: printed.error.join('\n') };
}
