import { statSync } from 'node:fs';
import { withFormerOwner } from './acl';
import { lastCode, nullUnlessMissing, systemError } from './errors';
import type { Koffi, Native } from './types';

const AT_FDCWD = -100;
const RENAME_EXCHANGE = 2;
/** The kernel's limit, both for a value and for the list of names. */
const XATTR_MAX_BYTES = 65_536;
const ACL = 'system.posix_acl_access';
/** These attributes certify the old content, so they are not copied to the new file. */
const TIED_TO_CONTENT = ['security.capability', 'security.ima', 'security.evm'];

function bindExchange(koffi: Koffi): Native['exchange'] {
  try {
    const renameat2 = koffi
      .load(null)
      .func('int renameat2(int, const char *, int, const char *, unsigned int)');
    return (staged, file) =>
      renameat2(AT_FDCWD, staged, AT_FDCWD, file, RENAME_EXCHANGE) === 0
        ? staged
        : nullUnlessMissing(lastCode(koffi));
  } catch {
    // Older C libraries do not have the function.
    return () => null;
  }
}

function bindCopyAttributes(koffi: Koffi): Native['copyAttributes'] {
  const libc = koffi.load(null);
  const list = libc.func('long listxattr(const char *, void *, size_t)');
  const get = libc.func('long getxattr(const char *, const char *, void *, size_t)');
  const set = libc.func('int setxattr(const char *, const char *, const void *, size_t, int)');
  const remove = libc.func('int removexattr(const char *, const char *)');
  const buffer = Buffer.alloc(XATTR_MAX_BYTES);
  const filled = (length: number): Buffer | null => (length < 0 ? null : buffer.subarray(0, length));
  const read = (file: string, name: string): Buffer | null => filled(get(file, name, buffer, buffer.length));

  function copyAcl(from: string, to: string): void {
    const acl = read(from, ACL);
    // A new file takes its folder's default list, which the old one may not have had.
    if (!acl) return void remove(to, ACL);
    const { uid } = statSync(from);
    const value = uid === statSync(to).uid ? acl : withFormerOwner(acl, uid);
    // Without its list, the file's mode would give its whole group what the list gave one user.
    if (set(to, ACL, value, value.length, 0) !== 0) {
      const code = lastCode(koffi);
      throw systemError(code, `its access list cannot be kept (${code})`);
    }
  }

  return (from, to) => {
    const listed = filled(list(from, buffer, buffer.length));
    for (const name of listed?.toString().split('\0') ?? []) {
      const value = name && name !== ACL && !TIED_TO_CONTENT.includes(name) ? read(from, name) : null;
      // Failures are ignored: only root may set some attributes, and a click should not fail because of them.
      if (value) set(to, name, value, value.length, 0);
    }
    copyAcl(from, to);
  };
}

export function bind(koffi: Koffi): Native {
  return { exchange: bindExchange(koffi), copyAttributes: bindCopyAttributes(koffi) };
}
