/** A top-level field as it is written. Its value starts right after the colon, and takes in the lines below it. */
export interface FrontMatterField {
  key: string;
  value: string;
}

const FRONT_MATTER = /^\s*---\n([^]*?)(?:\n---|$)/;
const FIELD = /^([^\s:#-][^\n:]*):(.*(?:\n[ -].*)*)/gm;

/** Splits a file without parsing YAML, which an agent does not always get right. */
export function frontMatterOf(text: string): { fields: FrontMatterField[]; body: string } {
  const clean = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const [matter = '', inner = ''] = FRONT_MATTER.exec(clean) ?? [];
  const fields = [...inner.matchAll(FIELD)].map(([, key = '', value = '']) => ({ key, value }));
  return { fields, body: clean.slice(matter.length) };
}
