import type { FileQuery } from '../../../shared/api/linked';
import { parentOf } from '../store/tree';

/** How a plan names a file: as `[a link](path)`, as a `[[wikilink]]`, or as a path in backticks. */
export type Notation = 'link' | 'wikilink' | 'code';

/** A place in the folder. With no paths and no ending, it is outside. */
export interface Address extends FileQuery {
  /** What follows the `#`. A `:12` after the name reads as `L12`. */
  anchor: string;
}

const MARKDOWN = /\.(md|markdown|mdown|mkd)$/i;
/** One letter is a drive. */
const SCHEME = /^[a-z][\w+.-]+:/i;
const LINE = /(?<=\.\w+):(\d+)(?:[-:]\d+)?$/;

export const isMarkdownPath = (path: string): boolean => MARKDOWN.test(path);

/** Whether words in backticks could be the path of a Markdown file. */
export const mayNameMarkdown = (code: string): boolean => isMarkdownPath(partsOf(code)[0]);

function decoded(href: string): string {
  try {
    return decodeURIComponent(href);
  } catch {
    return href;
  }
}

function partsOf(written: string): [name: string, anchor: string] {
  const [name = '', ...anchors] = written.split('#').map((part) => part.trim());
  const line = LINE.exec(name)?.[1];
  return [name.replace(LINE, ''), anchors.at(-1) ?? (line ? `L${line}` : '')];
}

/** Nothing, when the path climbs out of the folder. */
function joined(folder: string, relative: string): string[] {
  const parts: string[] = [];
  for (const part of `${folder}${relative}`.split('/')) {
    if (part === '..' && parts.pop() === undefined) return [];
    if (part && part !== '.' && part !== '..') parts.push(part);
  }
  return [parts.join('/')];
}

/** Agents often write a file's whole path. Any other path with a leading slash starts at the folder's root. */
function placesOf(name: string, from: string, root: string): string[] {
  const prefix = `${root.replaceAll('\\', '/').replace(/\/$/, '')}/`;
  if (name.startsWith(prefix)) return joined('', name.slice(prefix.length));
  if (/^(~\/|\/\/|[a-z]:)/i.test(name)) return [];
  return [...(name.startsWith('/') ? [] : joined(parentOf(from), name)), ...joined('', name)];
}

/** Where something written in the plan `from` may lead: beside the plan, else from the root. Null if it names no file. */
export function addressOf(written: string, notation: Notation, from: string, root: string): Address | null {
  const unwrap = notation === 'link' ? decoded : (part: string): string => part;
  const [path, fragment] = partsOf(written.replace(/^file:\/\/(\/(?=[a-z]:))?/i, ''));
  const anchor = unwrap(fragment);
  if (!path) return { paths: [from], ending: null, anchor };
  if (notation !== 'wikilink' && SCHEME.test(path)) return null;
  const name = unwrap(notation === 'link' ? path.replace(/\?.*/, '') : path).replaceAll('\\', '/');
  // "v1.2 notes" is a note's name, and "chart.png" a file's.
  const names = /\.[a-z]\w{0,7}$/i.test(name) ? [name, `${name}.md`] : [`${name}.md`, name];
  const paths = [...new Set(names.flatMap((each) => placesOf(each, from, root)))];
  return { paths, ending: notation === 'link' || paths.length === 0 ? null : (names[0] ?? null), anchor };
}

/**
 * The listed file at an address. If several files end the same way, a wikilink takes the shallowest, and code
 * none.
 */
export function listedFile(
  { paths, ending }: Address,
  notation: Notation,
  files: { path: string }[],
): string | undefined {
  const exact = paths.find((path) => files.some((file) => file.path === path));
  if (exact !== undefined || !ending) return exact;
  const wanted = `/${ending.toLowerCase()}${isMarkdownPath(ending) ? '' : '.md'}`;
  const alike = files.map(({ path }) => path).filter((path) => `/${path.toLowerCase()}`.endsWith(wanted));
  if (notation === 'code' && alike.length > 1) return undefined;
  return alike.sort((a, b) => a.split('/').length - b.split('/').length)[0];
}
