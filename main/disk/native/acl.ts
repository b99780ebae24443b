/** Linux stores an access list as a version, and then entries in the order of their tags and ids. */
const HEADER_BYTES = 4;
const ENTRY_BYTES = 8;
const [OWNER, USER] = [1, 2];

const tagOf = (entry: Buffer): number => entry.readUInt16LE(0);
const idOf = (entry: Buffer): number => entry.readUInt32LE(4);

/**
 * Adds the old owner to an access list. Only root can keep a file's owner, who would otherwise be locked out.
 */
export function withFormerOwner(acl: Buffer, uid: number): Buffer {
  const entries: Buffer[] = [];
  for (let at = HEADER_BYTES; at < acl.length; at += ENTRY_BYTES) {
    const entry = acl.subarray(at, at + ENTRY_BYTES);
    if (tagOf(entry) !== USER || idOf(entry) !== uid) entries.push(entry);
    if (tagOf(entry) !== OWNER) continue;
    const named = Buffer.from(entry);
    named.writeUInt16LE(USER, 0);
    named.writeUInt32LE(uid, 4);
    entries.push(named);
  }
  entries.sort((a, b) => tagOf(a) - tagOf(b) || idOf(a) - idOf(b));
  return Buffer.concat([acl.subarray(0, HEADER_BYTES), ...entries]);
}
