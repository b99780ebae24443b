import { format } from 'prettier';
import { expect, test } from 'vitest';
import { fillBlock, findBlocks } from './blocks';
import { CHANGE_CLASSES } from './registry';
import { CLASS_NAMES } from './schema';

const START = '<!-- plandeck:routes:start -->';
const END = '<!-- plandeck:routes:end -->';

test('fills a block where it stands, in the line ends of the file', () => {
  const text = `Before \r\n${START}\r\nold\r\n${END}\r\nAfter\nno final newline`;
  expect(fillBlock(text, 'routes', 'a\nb')).toBe(text.replace('old', '\r\na\r\nb\r\n'));
});

test.each(['', 'Prose', 'Prose\n', 'Prose\n\n'])('adds a missing block after %j', (text) => {
  expect(fillBlock(text, 'routes', 'a')).toBe(`${text && 'Prose\n\n'}${START}\n\na\n\n${END}\n`);
});

test('takes markers in a fence for an example', () => {
  expect(findBlocks(`# Notes\n\n\`\`\`\n${START}\n\`\`\`\n`).size).toBe(0);
});

test.each([
  [[START, 'prose'], 'line 1: the routes block has no end comment'],
  [['prose', END], 'line 2: the routes block has no start comment'],
  [[END, START], 'line 1: the routes block has no start comment'],
  [[START, 'prose', START, END], 'line 1: the routes block has no end comment'],
  [[START, '<!-- plandeck:markers:end -->'], 'line 1: the routes block has no end comment'],
  [[START, END, START, END], 'line 3: this is a second routes block'],
  [['<!-- plandeck:routes:begin -->'], 'neither a start nor an end'],
  [['<!-- plandeck:colours:start -->'], '"colours" is an unknown change class'],
])('refuses to guess at %j', (lines, message) => {
  expect(() => fillBlock(lines.join('\n'), 'routes', 'a')).toThrow(message);
});

test('neither Prettier nor a value that looks like markup makes a block drift', async () => {
  const contract = {
    vocabulary: { tasks: ['a_b *c*', END], other: ['`x`'] },
    routes: { '```': 'a@example.com' },
  };
  const text = CLASS_NAMES.reduce((all, name) => fillBlock(all, name, CHANGE_CLASSES[name](contract)), '');
  const blocks = findBlocks(await format(text, { parser: 'markdown' }));
  for (const name of CLASS_NAMES) expect(blocks.get(name)?.content).toBe(CHANGE_CLASSES[name](contract));
});
