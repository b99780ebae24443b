import { useEffect, useMemo, useState } from 'react';
import { useArchive } from '../store/archive';
import { call } from '../bridge';
import { isOpenFolder, pathIn, splitPath } from '../bridge/folders';
import { usePlan } from '../store/plan';
import { addressOf, listedFile, type Notation } from './link-address';
import { lineOfAnchor } from './anchor';

const NO_FILES: never[] = [];

export type LinkTarget =
  | { state: 'found'; path: string; anchor: string }
  | { state: 'missing'; why: string }
  /** It is still being looked for, or it is no file at all. */
  | { state: 'unknown' };

/** What a link leads to in the folder. Plans and notes are known here, and main is asked for any other file. */
export function useTarget(written: string, notation: Notation): LinkTarget {
  const shown = usePlan(({ document }) => document?.path ?? '');
  const { folder: root = '', path: from } = splitPath(shown);
  const address = useMemo(() => addressOf(written, notation, from, root), [written, notation, from, root]);
  // Only the open folder's files are listed here.
  const files = useArchive((archive) => (isOpenFolder(root) ? archive.files : NO_FILES));
  const listed = useMemo(
    () => (address ? listedFile(address, notation, [{ path: from }, ...files]) : undefined),
    [address, notation, from, files],
  );
  const lacksAnchor = usePlan(
    ({ saved }) =>
      !!address?.anchor &&
      !!saved &&
      !!listed &&
      saved.path === pathIn(root, listed) &&
      !lineOfAnchor(address.anchor, saved),
  );

  const [answer, setAnswer] = useState<{ address: unknown; path: string | null }>();
  const found = answer?.address === address ? answer?.path : undefined;
  const isLoaded = useArchive(({ loaded }) => loaded);
  const asks = listed === undefined && notation !== 'code' && isLoaded && typeof found !== 'string';
  // An agent may name a file before it writes it, so each new version of the plan looks again.
  const version = usePlan(({ saved }) => (asks ? saved?.version : null));
  useEffect(() => {
    if (!asks || !address) return;
    void call('linked.find', { paths: address.paths, ending: address.ending }, root)
      .catch(() => null)
      .then((path) => setAnswer({ address, path }));
  }, [asks, address, version, root]);

  if (!address) return { state: 'unknown' };
  if (lacksAnchor) return { state: 'missing', why: `This file has no “${address.anchor}”` };
  const path = listed ?? found;
  if (path === undefined) return { state: 'unknown' };
  if (path === null) return { state: 'missing', why: `${written} is not in this folder` };
  return { state: 'found', path: pathIn(root, path), anchor: address.anchor };
}
