const MARKDOWN = /\.(md|markdown|mdown|mkd)$/i;
/** Editors' lock files, and a save in progress that keeps the extension, as in `plan.tmp.4242.md`. */
const TEMPORARY = /^[~#]|\.(tmp|temp)(\.[\w-]+)*\.\w+$/i;
/** `plan (Ana's conflicted copy 2026-04-29).md` and `plan.sync-conflict-20260429-111400-ABCDEFG.md`. */
const CONFLICT_MARK =
  / \([^/()]*(?:conflicted copy|case conflict)[^/]*\)|\.sync-conflict-\d{8}-\d{6}(?:-\w+)?/i;

export function isMarkdown(name: string): boolean {
  return MARKDOWN.test(name);
}

export function isSaveInProgress(name: string): boolean {
  return TEMPORARY.test(name) || /\.te?mp$/i.test(name);
}

export function isPlanName(name: string): boolean {
  return isMarkdown(name) && !name.startsWith('.') && !TEMPORARY.test(name);
}

/** For a Dropbox or Syncthing conflict copy, the path that it is a copy of. */
export function conflictOf(path: string): string | null {
  return CONFLICT_MARK.test(path) ? path.replace(CONFLICT_MARK, '') : null;
}
