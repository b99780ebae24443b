import type { PlanSummary } from '../../../shared/api/archive';

export interface TreeFolder {
  /** With a slash at its end. The root's is empty. */
  path: string;
  /** Several names, where each folder holds nothing but the next. */
  name: string;
  folders: TreeFolder[];
  files: PlanSummary[];
  /** At any depth. */
  plans: number;
  notes: number;
}

const byName = new Intl.Collator(undefined, { numeric: true });

export const parentOf = (path: string): string => path.slice(0, path.lastIndexOf('/', path.length - 2) + 1);

/** Folders that hold plans come first. Dated files keep their order, and the others follow by name. */
export function treeOf(files: PlanSummary[]): TreeFolder {
  const folders = new Map<string, TreeFolder>();
  function folderAt(path: string): TreeFolder {
    const known = folders.get(path);
    if (known) return known;
    const name = path.slice(parentOf(path).length, -1);
    const folder: TreeFolder = { path, name, folders: [], files: [], plans: 0, notes: 0 };
    folders.set(path, folder);
    if (path) folderAt(parentOf(path)).folders.push(folder);
    return folder;
  }
  for (const file of files) folderAt(parentOf(file.path)).files.push(file);
  return settled(folderAt(''));
}

function settled(folder: TreeFolder): TreeFolder {
  const folders = folder.folders.map(settled);
  const [only] = folders;
  if (only && folder.path && folders.length === 1 && folder.files.length === 0) {
    return { ...only, name: `${folder.name}/${only.name}` };
  }
  const own = folder.files.filter(({ role }) => role === 'plan').length;
  return {
    ...folder,
    folders: folders.sort(
      (a, b) => Math.sign(b.plans) - Math.sign(a.plans) || byName.compare(a.name, b.name),
    ),
    files: folder.files.sort((a, b) =>
      a.date || b.date ? Number(!a.date) - Number(!b.date) : byName.compare(a.path, b.path),
    ),
    plans: folders.reduce((sum, { plans }) => sum + plans, own),
    notes: folders.reduce((sum, { notes }) => sum + notes, folder.files.length - own),
  };
}
