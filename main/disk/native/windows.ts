import { existsSync, renameSync } from 'node:fs';
import { toNamespacedPath } from 'node:path';
import { systemError } from './errors';
import type { Koffi, Native } from './types';

/** The failures after which a plain rename would be wrong: the plan is gone, or is only held for a moment. */
const CODES: Record<number, string> = {
  2: 'ENOENT', // ERROR_FILE_NOT_FOUND
  3: 'ENOENT', // ERROR_PATH_NOT_FOUND
  32: 'EBUSY', // ERROR_SHARING_VIOLATION
  1175: 'EBUSY', // ERROR_UNABLE_TO_REMOVE_REPLACED
  1176: 'EBUSY', // ERROR_UNABLE_TO_MOVE_REPLACEMENT
  1177: 'EBUSY', // ERROR_UNABLE_TO_MOVE_REPLACEMENT_2
};

export function bind(koffi: Koffi): Native {
  const kernel = koffi.load('kernel32.dll');
  const replaceFile = kernel.func(
    'int __stdcall ReplaceFileW(str16, str16, str16, uint32_t, void *, void *)',
  );
  const lastError = kernel.func('uint32_t __stdcall GetLastError()');
  return {
    exchange(staged, file) {
      // Windows replaces a file in two renames. The backup must survive a crash between them, so it is not
      // named .tmp.
      const backup = staged.replace(/\.tmp$/, '.old');
      if (replaceFile(...[file, staged, backup].map(toNamespacedPath), 0, null, null)) return backup;
      const code = CODES[lastError()];
      if (existsSync(backup) && !existsSync(file)) renameSync(backup, file);
      if (code) throw systemError(code);
      return null;
    },
    // ReplaceFileW carries over the access list, the named streams and the creation time.
    copyAttributes() {},
  };
}
