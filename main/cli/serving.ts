import type { OpenTarget } from '../app/types';

/** Serves the cockpit until the process is told to stop. The URL is all that goes to stdout. */
export async function serveUntilStopped(target: OpenTarget | null, port: number): Promise<void> {
  const { startServer } = await import('../server');
  const server = await startServer(target, port);
  const stopped = new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
  console.error('Open this address in a browser. Whoever has it can change your plans. Ctrl+C stops.');
  console.log(server.url);
  await stopped;
  await server.close();
}
