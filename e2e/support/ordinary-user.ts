import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { copyInstall } from './install';

export const IS_ROOT = process.getuid?.() === 0;
export const NOBODY = 65534;

/** When the tests run as root: the words that run a command as nobody, and a way to give nobody a folder. */
export const asOrdinaryUser = {
  prefix: IS_ROOT ? ['setpriv', `--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'] : [],
  give(folder: string) {
    if (IS_ROOT) execFileSync('chown', ['-R', `${NOBODY}:${NOBODY}`, folder]);
    return folder;
  },
};

/**
 * The built app as `sudo npm install -g` leaves it, and the options that run it as a user who is not root: as nobody
 * when the tests run as root, who can read neither root's home nor a Node that is kept there.
 */
export function installForOrdinaryUser(tempFolder: () => string) {
  const { prefix, give } = asOrdinaryUser;
  const [install, user] = [tempFolder(), tempFolder()];
  fs.chmodSync(install, 0o755);
  copyInstall(install);
  fs.copyFileSync(process.execPath, path.join(install, 'node'));

  const options = {
    command: [...prefix, path.join(install, 'node'), path.join(install, 'dist/main/cli.js')],
    cwd: user,
    home: give(tempFolder()),
    env: { HOME: give(user), XDG_CACHE_HOME: undefined, XDG_CONFIG_HOME: undefined },
  };
  return { options, give, user, packages: path.join(install, 'node_modules') };
}
