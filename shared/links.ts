const OPENABLE = /^(https?:\/\/|mailto:|slack:\/\/)/i;

/** Only these schemes ever leave the app. */
export function isOpenableLink(url: string): boolean {
  return OPENABLE.test(url) && URL.canParse(url);
}

const IMAGE_TYPES = new Map([
  ...['png', 'jpeg', 'gif', 'webp', 'avif', 'bmp'].map((name) => [name, `image/${name}`] as const),
  ['jpg', 'image/jpeg'],
  ['svg', 'image/svg+xml'],
]);

/** The media type of a file that can be shown as an image, by its name. */
export function imageTypeOf(path: string): string | undefined {
  return IMAGE_TYPES.get(/\.(\w+)$/.exec(path)?.[1]?.toLowerCase() ?? '');
}
