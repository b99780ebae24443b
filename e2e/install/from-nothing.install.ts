import { pathToFileURL } from 'node:url';
import { test } from '../support/browser';
import { cloneInto, expectStart } from '../support/clone';
import { expectWorkingInstall } from '../support/installed';

test('npm start sets a bare clone up', ({ serve, visit, tempFolder }) =>
  expectStart(cloneInto(tempFolder()), { serve, visit, tempFolder }));

test('npm install -g of a git URL gives a working plandeck', ({ serve, visit, tempFolder }) =>
  expectWorkingInstall(`git+${pathToFileURL(cloneInto(tempFolder()))}`, { serve, visit, tempFolder }));
