import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { HELD_APP_ID, PICTURE_DATA_ID, type Picture, type PictureInPage } from '../../shared/picture';
import { readPage, type ServedFile } from '../app/pages';

const PAINTER = new URL(/* @vite-ignore */ '../picture/paint.js', import.meta.url);
/** The tags by which index.html loads the app. */
const LOADS = /<script [^>]*><\/script>|<link [^>]*>/g;

const sha256 = (bytes: string | Buffer): string => createHash('sha256').update(bytes).digest('base64');

/** The page names its assets by their hashes, so its own hash changes with any of them. */
export const buildOf = (index: ServedFile): string => sha256(index.body);

/**
 * The app's page, with the picture, its styles and the script that paints it, so that the first paint takes one
 * request. The app's own files are held back in a template. Null when a file that it needs is missing.
 */
export async function withPicture(
  index: ServedFile,
  picture: Picture,
  theme: string,
): Promise<ServedFile | null> {
  const [painter, ...sheets] = await Promise.all([
    readFile(PAINTER, 'utf8').catch(() => null),
    ...picture.sheets.map(readPage),
  ]);
  if (painter === null || sheets.includes(null)) return null;

  const data: PictureInPage = { picture, theme, css: sheets.map((sheet) => String(sheet?.body)) };
  // With no "<" in it, nothing in the JSON can end its element.
  const json = JSON.stringify(data).replaceAll('<', '\\u003c');
  const html = String(index.body);
  const added =
    `<template id="${HELD_APP_ID}">${html.match(LOADS)?.join('')}</template>` +
    `<script type="application/json" id="${PICTURE_DATA_ID}">${json}</script><script>${painter}</script>`;
  const policy = index.headers['content-security-policy'] ?? '';
  return {
    body: Buffer.from(html.replace(LOADS, '').replace('</body>', () => `${added}</body>`)),
    headers: {
      ...index.headers,
      'content-security-policy': policy.replace('script-src', `script-src 'sha256-${sha256(painter)}'`),
    },
  };
}
