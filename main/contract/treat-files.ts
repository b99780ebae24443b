import { type Treatment, withRule } from '../../shared/workspace/globs';
import { readManifest, rewriteManifest } from './manifest-file';
import { writeRevertibly } from './revert';

/**
 * Puts a glob in one of plandeck.json's lists, or with null removes it from all. Returns a name for
 * `revertChanges`.
 */
export async function treatFiles(folder: string, glob: string, as: Treatment | null): Promise<string> {
  const manifest = await readManifest(folder);
  return writeRevertibly([rewriteManifest(manifest, withRule(manifest.contract, glob, as))]);
}
