import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { messageOf, PlandeckError } from '../../shared/errors';
import { createApp } from '../app';
import { loadPreferences } from '../app/preferences';
import type { OpenTarget } from '../app/types';
import { codeOf } from '../disk/faults';
import { dataHome } from '../disk/home';
import { route } from './routes';

export interface RunningServer {
  /** Holds the token. */
  url: string;
  close(): Promise<void>;
}

/** The cockpit over loopback HTTP. Port 0 takes any free one; with no target it serves the followed folders, or the demo. */
export async function startServer(target: OpenTarget | null, port: number): Promise<RunningServer> {
  const home = dataHome();
  const preferences = await loadPreferences(home);
  const server = createServer();
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (cause) {
    const inUse = codeOf(cause) === 'EADDRINUSE';
    const reason = inUse ? 'it is in use. Choose another with --port.' : messageOf(cause);
    throw new PlandeckError('failed', `Cannot listen on port ${port}: ${reason}`, { cause });
  }

  const { lastFolder, folders = [] } = preferences.current();
  const fallback = lastFolder === null && folders.length === 0 ? 'demo' : null;
  const app = createApp({ home, preferences, desktop: null, target: target ?? fallback });
  const token = randomBytes(24).toString('hex');
  // Only a connection that has broken makes a route throw.
  server.on('request', (request, response) =>
    route(app, token, request, response).catch(() => response.destroy()),
  );

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close();
      await app.close();
      server.closeAllConnections();
    },
  };
}
