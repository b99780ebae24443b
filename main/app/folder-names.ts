import path from 'node:path';
import { isDemo, nameOfDemo } from './demo';

export function nameOfFolder(root: string, home: string): string {
  return isDemo(root, home) ? nameOfDemo(root) : path.basename(root) || root;
}

/** Many repositories call their folder `plans`, so each such name gets as many parents as tell it apart. */
export function withDistinctNames<Folder extends { root: string; name: string }>(
  folders: Folder[],
): Folder[] {
  const tail = ({ root }: Folder, depth: number): string => root.split(path.sep).slice(-depth).join('/');
  return folders.map((folder) => {
    const namesakes = folders.filter(({ root, name }) => root !== folder.root && name === folder.name);
    if (namesakes.length === 0) return folder;
    let depth = 2;
    while (namesakes.some((other) => tail(other, depth) === tail(folder, depth))) depth += 1;
    return { ...folder, name: tail(folder, depth) };
  });
}
