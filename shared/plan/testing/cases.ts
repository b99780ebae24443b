import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';

/** Each NAME.md in a folder, with what NAME.json expects of it. */
export function loadCases(folder = path.join(import.meta.dirname, '../cases')) {
  return fs
    .readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => {
      const name = file.slice(0, -'.json'.length);
      const want = JSON.parse(fs.readFileSync(path.join(folder, file), 'utf8'));
      const bytes = fs.readFileSync(path.join(folder, `${name}.md`));
      const encoding = { utf16le: 'utf-16le', latin1: 'windows-1252' }[want.encoding] ?? 'utf-8';
      return { name, want, text: decode(bytes, encoding), path: want.file ?? 'plan.md' };
    });
}

function decode(bytes, encoding) {
  return encoding === 'windows-1252'
    ? iconv.decode(bytes, encoding)
    : new TextDecoder(encoding).decode(bytes);
}
