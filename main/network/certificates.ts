import { existsSync, readFileSync } from 'node:fs';
import tls from 'node:tls';

/** Where Debian, Fedora, openSUSE and Alpine keep what the system trusts. */
const BUNDLES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/pki/tls/certs/ca-bundle.crt',
  '/etc/ssl/ca-bundle.pem',
  '/etc/ssl/cert.pem',
];

/** Since Node 22.15, which also reads the stores of macOS and Windows. */
const { getCACertificates } = tls as { getCACertificates?: (store: 'system') => string[] };

let last: { text: string; context: tls.SecureContext } | undefined;

/** Node's own list, with what this computer trusts besides: a company's proxy signs with one of those. */
export function trustedContext(): tls.SecureContext {
  const { SSL_CERT_FILE, NODE_EXTRA_CA_CERTS } = process.env;
  const files = [SSL_CERT_FILE || BUNDLES.find(existsSync), NODE_EXTRA_CA_CERTS];
  const ca = [
    ...tls.rootCertificates,
    ...(getCACertificates?.('system') ?? []),
    ...files.flatMap(readBundle),
  ];
  // Parsing them is what takes time.
  const text = ca.join('');
  if (last?.text !== text) last = { text, context: tls.createSecureContext({ ca }) };
  return last.context;
}

/** One that cannot be read trusts nothing more, and the connection then fails for its certificate. */
function readBundle(file: string | undefined): string[] {
  try {
    return file ? [readFileSync(file, 'utf8')] : [];
  } catch {
    return [];
  }
}
