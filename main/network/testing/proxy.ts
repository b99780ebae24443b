import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';

/** A proxy on loopback that tunnels to loopback alone, and lists where it was asked to go. */
export async function startProxy({ login = '' } = {}) {
  const tunnels = [];
  const sockets = new Set();
  const server = createServer().on('connect', ({ url, headers }, socket) => {
    sockets.add(socket.on('error', () => {}));
    const [host, port] = url.split(':');
    if (login && headers['proxy-authorization'] !== `Basic ${btoa(login)}`) {
      return socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
    }
    if (host !== '127.0.0.1') return socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    tunnels.push(url);
    const target = connect(port, host, () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(target).pipe(socket);
    });
    sockets.add(target.on('error', () => socket.destroy()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    address: `127.0.0.1:${server.address().port}`,
    tunnels,
    async close() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

/** Takes the developer's own proxy out of a test's environment. */
export const NO_PROXY_SETTINGS = Object.fromEntries(
  ['https_proxy', 'http_proxy', 'no_proxy'].flatMap((name) => [
    [name, ''],
    [name.toUpperCase(), ''],
  ]),
);
