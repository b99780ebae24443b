import path from 'node:path';
import { test } from '../support/browser';
import { ROOT } from '../support/cli';
import { cloneInto, expectStart, run } from '../support/clone';
import { expectWorkingInstall } from '../support/installed';

test('npm start builds a clone, and its packed tarball installs a working plandeck', async ({
  serve,
  visit,
  tempFolder,
}) => {
  test.setTimeout(900_000);
  const [clone, packed] = [cloneInto(tempFolder()), tempFolder()];
  // Installing these is left to from-nothing.install.ts. Hard links are quickest, but cannot cross disks.
  const modules = path.join(ROOT, 'node_modules');
  run(clone, 'sh', '-c', 'cp -a --link "$0" . 2>/dev/null || cp -a "$0" .', modules);
  await expectStart(clone, { serve, visit, tempFolder });
  const tarball = run(clone, 'npm', 'pack', '--silent', '--pack-destination', packed);
  await expectWorkingInstall(path.join(packed, tarball), { serve, visit, tempFolder });
});
