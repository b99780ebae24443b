import { readFile } from 'node:fs/promises';
import path from 'node:path';

export interface ServedFile {
  body: Buffer<ArrayBuffer>;
  headers: Record<string, string>;
}

const RENDERER = new URL(/* @vite-ignore */ '../renderer/', import.meta.url);

// The build puts everything but index.html in one flat folder, so no other path needs to be understood.
const ASSET = /^\/assets\/[\w-][\w.-]*$/;

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/**
 * A file of the built renderer, with the headers for both the window and the browser. Null for any other
 * path.
 */
export async function readPage(pathname: string): Promise<ServedFile | null> {
  const isIndex = pathname === '/';
  if (!isIndex && !ASSET.test(pathname)) return null;
  const name = isIndex ? 'index.html' : pathname.slice(1);
  const bytes = await readFile(new URL(name, RENDERER)).catch(() => null);
  if (!bytes) return null;

  return {
    body: bytes,
    headers: {
      'content-type': TYPES[path.extname(name)] ?? 'application/octet-stream',
      'content-security-policy': POLICY,
      // An asset's name holds its hash, and Chromium keeps compiled code only for what it may cache.
      'cache-control': isIndex ? 'no-store' : 'max-age=31536000, immutable',
      'referrer-policy': 'no-referrer',
      'x-content-type-options': 'nosniff',
      'x-dns-prefetch-control': 'off',
    },
  };
}
