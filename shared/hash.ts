/** FNV-1a with a final mix, as `length` base-36 digits. Item ids are made of it, so it must never change. */
export function hash(text: string, length: number): string {
  let state = 0x811c9dc5;
  for (let i = 0; i < text.length; i += 1) state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  state = Math.imul(state ^ (state >>> 15), 0x85ebca6b);
  return ((state ^ (state >>> 13)) >>> 0).toString(36).padStart(length, '0').slice(-length);
}
