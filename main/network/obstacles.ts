const CERTIFICATE = /CERT|UNABLE_TO_(VERIFY|GET_ISSUER)/;
const PROXY_REFUSAL = /^Proxy response \((\d+)\)/;

/** Why no connection was made, which proves that no request left. Null for any other failure. */
export function obstacleIn(error: unknown): string | null {
  if (error instanceof AggregateError) {
    const obstacles = error.errors.map(obstacleIn);
    return obstacles.includes(null) ? null : (obstacles[0] ?? null);
  }
  if (!(error instanceof Error)) return null;
  const { syscall = '', code = '', message, cause } = error as NodeJS.ErrnoException;
  if (CERTIFICATE.test(code)) {
    const remedy =
      'If your network inspects traffic, add its certificate to the system, or name its file in NODE_EXTRA_CA_CERTS.';
    return `The server's certificate is not trusted (${code}). ${remedy}`;
  }
  const status = PROXY_REFUSAL.exec(message)?.[1];
  if (status === '407')
    return 'The proxy wants a password. Set HTTPS_PROXY to http://USER:PASSWORD@HOST:PORT.';
  if (status) return `The proxy refused the connection (HTTP ${status}).`;
  const isUnreachable = ['connect', 'getaddrinfo'].includes(syscall) || code === 'UND_ERR_CONNECT_TIMEOUT';
  return isUnreachable ? 'You may be offline, or need a proxy that answers.' : obstacleIn(cause);
}
