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

/** A label gives some of these words, and every other field whole. An empty one expects nothing to be there. */
const EXCERPTS = ['text', 'question', 'to'];

function agrees(item, label) {
  return Object.entries(label).every(([field, wanted]) => {
    if (field === 'options') return item.options.map(({ key }) => key).join() === wanted.join();
    if (!EXCERPTS.includes(field)) return item[field] === wanted;
    return wanted ? (item[field] ?? '').includes(wanted) : !item[field];
  });
}

const nameOf = ({ text, question, body, to }) =>
  (text ?? question ?? body ?? to).split('\n', 1)[0].slice(0, 40);

/** Each label that no item agrees with, in order, and each item that is left over. */
export function disagreements(plan, want) {
  return ['task', 'decision', 'draft'].flatMap((type) => {
    const left = [...plan[`${type}s`]];
    const extra = [];
    const missed = (want[`${type}s`] ?? []).filter((label) => {
      const at = left.findIndex((item) => agrees(item, label));
      extra.push(...left.splice(0, at + 1).slice(0, -1));
      return at < 0;
    });
    return [
      ...missed.map((label) => `missed ${type}: ${nameOf(label)}`),
      ...[...extra, ...left].map((item) => `extra ${type}: ${nameOf(item)}`),
    ];
  });
}

/** The labelled headings that were read as another kind. */
export function mistyped({ sections }, want) {
  return Object.entries(want.kinds ?? {}).filter(
    ([heading, kind]) => sections.find((section) => section.heading.includes(heading))?.kind !== kind,
  );
}
