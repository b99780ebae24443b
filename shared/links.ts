const OPENABLE = /^(https?:\/\/|mailto:|slack:\/\/)/i;

/** Only these schemes ever leave the app. */
export function isOpenableLink(url: string): boolean {
  return OPENABLE.test(url) && URL.canParse(url);
}
