import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

/**
 * Why a request is refused, or null. Host stops a site whose name resolves to this machine, Origin stops
 * any other page in the browser, and the token stops every other user and program.
 */
export function refusalOf(request: IncomingMessage, url: URL, token: string): string | null {
  const { host, origin, authorization } = request.headers;
  const port = request.socket.localPort === 80 ? '' : `:${request.socket.localPort}`;
  if (host !== `127.0.0.1${port}` && host !== `localhost${port}`) return 'This Host is not allowed.';
  if (origin !== undefined && origin !== `http://${host}`) return 'This Origin is not allowed.';

  // Scripts and styles are the same for everyone, and a browser cannot add a token when it asks for them.
  if (url.pathname.startsWith('/assets/')) return null;
  const given = authorization?.match(/^Bearer (.*)$/)?.[1] ?? url.searchParams.get('token') ?? '';
  if (timingSafeEqual(digest(given), digest(token))) return null;
  return 'The token is missing or wrong. Open the address that “plandeck serve” printed; each run has a new one.';
}
