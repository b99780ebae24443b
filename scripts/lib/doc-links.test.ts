import fs from 'node:fs';
import path from 'node:path';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';

const ROOT = path.join(import.meta.dirname, '../..');
const inFolder = (folder) => fs.readdirSync(path.join(ROOT, folder)).map((name) => `${folder}/${name}`);
const PAGES = [...inFolder('.'), ...inFolder('docs'), 'scripts/real-plans/README.md'].filter((name) =>
  name.endsWith('.md'),
);

const htmlOf = (file) => new MarkdownIt({ html: true }).render(fs.readFileSync(file, 'utf8'));

/** The addresses in a page that name a file of the repository, or a heading of the page itself. */
const linksIn = (page) =>
  [...htmlOf(path.join(ROOT, page)).matchAll(/<(?:a href|img src)="(?![a-z]+:)([^"]+)"/g)].map(([, link]) =>
    decodeURI(link),
  );

/** The anchors that GitHub gives a page's headings. */
const anchorsOf = (file) =>
  [...htmlOf(file).matchAll(/<h\d>(.*)<\/h\d>/g)].map(([, heading]) =>
    heading
      .replace(/<[^>]+>|&\w+;|[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-')
      .toLowerCase(),
  );

test.each(PAGES)('every link in %s leads to a file and a heading that exist', (page) => {
  const broken = linksIn(page).filter((link) => {
    const [name, anchor] = link.split('#');
    const file = name ? path.join(ROOT, page, '..', name) : path.join(ROOT, page);
    return !fs.existsSync(file) || (anchor !== undefined && !anchorsOf(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('every page and picture in docs/ is linked to', () => {
  const linked = PAGES.flatMap((page) =>
    linksIn(page).map((link) => path.posix.join(page, '..', link.split('#')[0])),
  );
  const files = [...inFolder('docs'), ...inFolder('docs/images')].filter((name) => path.extname(name));
  expect(files.filter((name) => !linked.includes(name))).toEqual([]);
});
