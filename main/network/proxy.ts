import { PlandeckError } from '../../shared/errors';

/** How the system's settings reach a URL, as a PAC script says it: "PROXY host:3128; DIRECT". */
export type SystemProxy = (url: string) => Promise<string>;

const SCHEMES: Record<string, string> = { PROXY: 'http', HTTPS: 'https', SOCKS5: 'socks5' };
const VARIABLES = ['https_proxy', 'HTTPS_PROXY', 'http_proxy', 'HTTP_PROXY'];

export function proxyFromEnvironment(): string | null {
  const name = VARIABLES.find((each) => process.env[each]);
  if (!name) return null;
  const given = process.env[name] ?? '';
  const proxy = given.includes('://') ? given : `http://${given}`;
  if (URL.canParse(proxy)) return proxy;
  // The value may hold a password, so it is not repeated.
  throw new PlandeckError('invalid', `${name} is not a proxy's address, such as http://proxy:3128.`);
}

export function proxyFromRule(rule = ''): string | null {
  const [, type = '', address] = /^(\w+) ([^\s;]+)/.exec(rule) ?? [];
  return SCHEMES[type] ? `${SCHEMES[type]}://${address}` : null;
}
