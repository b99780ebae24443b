/** Plan text is untrusted, and a terminal obeys control characters. */
export function printable(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/\p{Cc}/gu, '\ufffd');
}

/** For JSON.stringify. A file's invalid bytes are read as lone surrogates, which strict JSON readers reject. */
export const wellFormed = (_key: string, value: unknown): unknown =>
  typeof value === 'string' ? value.replace(/\p{Surrogate}/gu, '\ufffd') : value;
