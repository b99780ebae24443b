export { conflictOf } from '../../shared/workspace/conflicts';

const MARKDOWN = /\.(md|markdown|mdown|mkd)$/i;
/** Editors' lock files, and a save in progress that keeps the extension, as in `plan.tmp.4242.md`. */
const TEMPORARY = /^[~#]|\.(tmp|temp)(\.[\w-]+)*\.\w+$/i;

export function isMarkdown(name: string): boolean {
  return MARKDOWN.test(name);
}

export function isSaveInProgress(name: string): boolean {
  return TEMPORARY.test(name) || /\.te?mp$/i.test(name);
}

export function isPlanName(name: string): boolean {
  return isMarkdown(name) && !name.startsWith('.') && !TEMPORARY.test(name);
}
