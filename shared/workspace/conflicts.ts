/** `plan (Ana's conflicted copy 2026-04-29).md` and `plan.sync-conflict-20260429-111400-ABCDEFG.md`. */
const CONFLICT_MARK =
  / \([^/()]*(?:conflicted copy|case conflict)[^/]*\)|\.sync-conflict-\d{8}-\d{6}(?:-\w+)?/i;

/** For a Dropbox or Syncthing conflict copy, the path that it is a copy of. */
export function conflictOf(path: string): string | null {
  return CONFLICT_MARK.test(path) ? path.replace(CONFLICT_MARK, '') : null;
}
