import type { Terms } from '../../contract/terms';
import { chaptersOf, type Chapter } from './chapters';
import { scanOutline, type Outline } from './index';
import { withoutNoise, type CleanText } from './noise';

export interface Scanned {
  /** The file's text, noise included. */
  text: string;
  clean: CleanText;
  outline: Outline;
  chapters(): Chapter[];
}

let last: { terms: Terms; scanned: Scanned } | undefined;

/** A file's outline, without its noise. Several readings of one text share it: never change it. */
export function scan(text: string, terms: Terms): Scanned {
  if (last?.scanned.text === text && last.terms === terms) return last.scanned;
  const clean = withoutNoise(text);
  const outline = scanOutline(clean.text, terms);
  let chapters: Chapter[] | undefined;
  last = {
    terms,
    scanned: { text, clean, outline, chapters: () => (chapters ??= chaptersOf(outline, terms)) },
  };
  return last.scanned;
}
