// A path in the page is relative to the open folder, or else it names its folder: `/home/ada/site//plans/today.md`.
// The bridge sends a request with such a path to that folder, and names the folder in each path that comes back.
// So a card can show and change an item of any folder, and an action that is under way cannot end up in another.

const SEPARATOR = '//';
/** The fields of requests, replies and events that hold a path. */
const PATH_FIELDS = new Set(['path', 'paths']);
/** A plan's own content holds no path, and is most of a reply. */
const CONTENT_FIELDS = new Set(['plan', 'messages', 'intent']);

let openRoot: string | undefined;

export function noteOpenFolder(root: string | undefined): void {
  openRoot = root;
}

export const openFolderRoot = (): string | undefined => openRoot;

/** What the page calls a file of a followed folder. */
export function pathIn(folder: string | undefined, path: string): string {
  return folder === undefined || folder === openRoot ? path : folder + SEPARATOR + path;
}

/** The reverse of `pathIn`. */
export function splitPath(named: string): { folder: string | undefined; path: string } {
  const at = named.lastIndexOf(SEPARATOR);
  const isNamed = at > 0 && /^(?:[/\\]|[a-z]:)/i.test(named);
  if (!isNamed) return { folder: openRoot, path: named };
  return { folder: named.slice(0, at), path: named.slice(at + SEPARATOR.length) };
}

export const isOpenFolder = (folder: string | undefined): boolean =>
  folder === undefined || folder === openRoot;

/** A copy of `value`, with each path in it changed. */
export function mapPaths<Value>(value: Value, change: (path: string) => string, isPath = false): Value {
  if (typeof value === 'string') return (isPath ? change(value) : value) as Value;
  if (Array.isArray(value)) return value.map((each: unknown) => mapPaths(each, change, isPath)) as Value;
  if (typeof value !== 'object' || value === null) return value;
  const fields = Object.entries(value).map(([name, field]) => [
    name,
    CONTENT_FIELDS.has(name) ? field : mapPaths(field, change, PATH_FIELDS.has(name)),
  ]);
  return Object.fromEntries(fields) as Value;
}

/** Strips the folder from a request's paths, and returns both. Null when the paths name several folders. */
export function addressed<Request>(
  request: Request,
  inFolder = openRoot,
): { request: Request; folder: string | undefined } | null {
  const folders = new Set<string | undefined>();
  const bare = mapPaths(request, (named) => {
    const { folder, path } = splitPath(named);
    folders.add(path === named ? inFolder : folder);
    return path;
  });
  const [folder = inFolder, ...others] = folders;
  return others.length > 0 ? null : { request: bare, folder };
}
