import { folderOf } from './tree';

const MARKDOWN = /\.(md|markdown|mdown|mkd)$/i;

function decoded(href: string): string {
  try {
    return decodeURIComponent(href);
  } catch {
    return href;
  }
}

function joined(folder: string, relative: string): string {
  const parts: string[] = [];
  for (const part of `${folder}${relative}`.split('/')) {
    if (part === '..' && (parts.at(-1) ?? '..') !== '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/**
 * The listed file that a link in `from` means: beside it, else from the root. A wikilink may also give only the end of
 * a path, in any case.
 */
export function linkedFile(
  href: string,
  from: string,
  files: { path: string }[],
  isWiki: boolean,
): string | undefined {
  const target = (isWiki ? href : decoded(href)).replace(/#.*/, '').trim();
  if (!target || /^[a-z][\w+.-]*:/i.test(target) || !(isWiki || MARKDOWN.test(target))) return undefined;
  const name = MARKDOWN.test(target) ? target : `${target}.md`;
  const exact = [joined(name.startsWith('/') ? '' : folderOf(from), name), joined('', name)];
  const ending = `/${name.toLowerCase()}`;
  return (
    exact.find((path) => files.some((file) => file.path === path)) ??
    (isWiki ? files.find(({ path }) => `/${path.toLowerCase()}`.endsWith(ending))?.path : undefined)
  );
}
