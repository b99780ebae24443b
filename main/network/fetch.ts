import { EnvHttpProxyAgent, fetch } from 'undici';
import { trustedContext } from './certificates';
import { proxyFromEnvironment, proxyFromRule, type SystemProxy } from './proxy';

/**
 * A `fetch` for the host of `url` that goes through this computer's proxy and trusts its certificates. Node's own
 * does neither. The environment outranks the system's settings.
 */
export async function fetchFor(url: string, systemProxy?: SystemProxy): Promise<typeof fetch> {
  const proxy = proxyFromEnvironment() ?? proxyFromRule(await systemProxy?.(url)) ?? '';
  const tls = { secureContext: trustedContext() };
  const routes = { httpProxy: proxy, httpsProxy: proxy };
  const dispatcher = new EnvHttpProxyAgent({ ...routes, connect: tls, requestTls: tls, proxyTls: tls });
  return (input, init) => fetch(input, { ...init, dispatcher });
}
