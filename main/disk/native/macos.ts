import { lastCode, nullUnlessMissing } from './errors';
import type { Koffi, Native } from './types';

const RENAME_SWAP = 2;
const COPYFILE_ACL = 1;
const COPYFILE_XATTR = 4;

export function bind(koffi: Koffi): Native {
  const system = koffi.load('/usr/lib/libSystem.B.dylib');
  const rename = system.func('int renamex_np(const char *, const char *, unsigned int)');
  const copyfile = system.func('int copyfile(const char *, const char *, void *, uint32_t)');
  return {
    exchange: (staged, file) =>
      rename(staged, file, RENAME_SWAP) === 0 ? staged : nullUnlessMissing(lastCode(koffi)),
    // Failure is ignored: some disks have no attributes, and on macOS the mode is safe without the access
    // list.
    copyAttributes: (from, to) => void copyfile(from, to, null, COPYFILE_ACL | COPYFILE_XATTR),
  };
}
