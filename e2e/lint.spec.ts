import fs from 'node:fs';
import path from 'node:path';
import { expect, readText, runCli, test } from './support/app';
import { ROOT } from './support/cli';

const UNTITLED = '### Plan\n\n##### Tasks\n\n- [ ] Call Zoë\n';
const MENDED = '# Plan\n\n## Tasks\n\n- [ ] Call Zoë\n';
const UNTIDY = `# Plan\n\n## Notes\n\n${'word '.repeat(30)}\nTODO\n`;
const UNCLOSED = '# Plan\n\n## Notes\n\n```sh\nls\n';
const CLI2 = [process.execPath, path.join(ROOT, 'node_modules/markdownlint-cli2/markdownlint-cli2-bin.mjs')];
const NO_TODO = `module.exports = { names: ['no-todo'], description: 'No TODO', tags: ['own'], parser: 'none',
  function: ({ lines }, report) => lines.forEach((line, i) => line === 'TODO' && report({ lineNumber: i + 1 })) };`;
const FORMATTER = `module.exports = ({ results, logMessage }, { prefix }) =>
  results.forEach(({ fileName, ruleNames }) => logMessage([prefix, fileName, ruleNames[0]].join(' ')));`;

const LIKE_CLI2 = {
  'a rules file': [{ '.markdownlint.yaml': 'MD013: false' }],
  'rules in an options file': [{ '.markdownlint-cli2.jsonc': '{ "config": { "MD013": false } }' }],
  'nested files': [
    {
      '.markdownlint.json': '{ "default": false }',
      'sub/.markdownlint-cli2.yaml': 'config: { MD009: false }',
    },
  ],
  'globs and ignores': [
    { '.markdownlint-cli2.mjs': 'export default { config: {}, globs: ["**/*.md"], ignores: ["sub"] }' },
    [],
  ],
  'a negated glob and the standard input': [{ '.markdownlint.json': '{}' }, ['**/*.md', '#sub', '-']],
  'inline comments': [
    { '.markdownlint.json': '{}', 'a.md': `<!-- markdownlint-disable MD013 -->\n${UNTIDY}` },
  ],
  'extends and warnings': [
    {
      '.markdownlint.json': '{ "extends": "base.json" }',
      'base.json': '{ "default": false, "MD009": "warning" }',
    },
  ],
  '--config with a pointer': [
    { 'p.json': '{ "lint": { "config": {}, "noProgress": true } }' },
    ['a.md', '--config', 'p.json', '--configPointer', '/lint'],
  ],
  'custom rules and a formatter': [
    {
      '.markdownlint-cli2.jsonc':
        '{ "config": {}, "customRules": ["./rule.cjs"], "outputFormatters": [["./out.cjs", { "prefix": ">" }]] }',
      'rule.cjs': NO_TODO,
      'out.cjs': FORMATTER,
    },
  ],
};

for (const [name, [files, args = ['**/*.md']]] of Object.entries(LIKE_CLI2)) {
  test(`lint agrees with markdownlint-cli2 on ${name}`, async ({ tempFolder }) => {
    const options = { cwd: tempFolder({ 'a.md': UNTIDY, 'sub/b.md': UNTIDY, ...files }), input: UNTIDY };
    const findings = ({ code, stdout, stderr }) => ({
      code,
      lines: (stdout + stderr).match(/^.*(MD0\d\d|no-todo).*$/gm),
    });
    const theirs = findings(await runCli(args, { ...options, command: CLI2 }));
    expect(theirs.lines).not.toBeNull();
    expect(findings(await runCli(['lint', ...args], options))).toEqual(theirs);
  });
}

test("the plan defaults hold until rules are configured, and our rules run beside the user's", async ({
  tempFolder,
}) => {
  const cwd = tempFolder({
    '.markdownlint-cli2.jsonc': '{ "customRules": ["./rule.cjs"] }',
    'rule.cjs': NO_TODO,
    'a.md': UNTIDY,
    'b.md': UNCLOSED,
  });
  const { code, stderr } = await runCli(['lint', '*.md'], { cwd });
  expect(code).toBe(1);
  expect(stderr.match(/^\S+ \S+ \S+/gm)).toEqual([
    'a.md:6 error no-todo',
    'b.md:5 error PD002/unclosed-fence',
  ]);
});

test('the exported rules work in markdownlint-cli2, and are not reported twice by lint', async ({
  tempFolder,
}) => {
  const customRules = [path.join(ROOT, 'dist/main/markdownlint-rules.js')];
  const cwd = tempFolder({ '.markdownlint-cli2.jsonc': JSON.stringify({ customRules }), 'a.md': UNCLOSED });
  for (const { stderr } of [
    await runCli(['a.md'], { cwd, command: CLI2 }),
    await runCli(['lint', 'a.md'], { cwd }),
  ]) {
    expect(stderr.match(/a\.md:5 error PD002/g)).toHaveLength(1);
  }
});

test('--fix keeps each encoding, and later runs change nothing', async ({ tempFolder }) => {
  const encoded = (text: string) => ({
    'bom.md': Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    'utf16.md': Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'windows.md': Buffer.from(text, 'latin1'),
  });
  const cwd = tempFolder(encoded(UNTITLED));
  for (let run = 0; run < 3; run++) {
    expect(await runCli(['lint', '*.md', '--fix'], { cwd })).toMatchObject({ code: 0, stderr: '' });
    for (const [name, bytes] of Object.entries(encoded(MENDED)))
      expect(fs.readFileSync(path.join(cwd, name))).toEqual(bytes);
  }
});

test('"fix" in a configuration is obeyed, folder by folder', async ({ tempFolder }) => {
  const cwd = tempFolder({
    '.markdownlint-cli2.yaml': 'fix: true',
    'a.md': UNTITLED,
    'kept/.markdownlint-cli2.yaml': 'fix: false',
    'kept/b.md': UNTITLED,
  });
  expect((await runCli(['lint', '**/*.md'], { cwd })).code).toBe(1);
  expect([readText(cwd, 'a.md'), readText(cwd, 'kept/b.md')]).toEqual([MENDED, UNTITLED]);
});

test('a file that cannot be read is named, and does not stop the rest', async ({ tempFolder }) => {
  const cwd = tempFolder({ 'a.md': new Uint8Array([0, 1, 2, 3, 255, 0, 0]), 'b.md': UNTITLED });
  expect(await runCli(['lint', '*.md', '--fix'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('a.md is a binary'),
  });
  expect(readText(cwd, 'b.md')).toBe(MENDED);
});

test('a file whose name looks like a glob is found, and one that is missing is named', async ({
  tempFolder,
}) => {
  const cwd = tempFolder({ 'plan (2) [x].md': UNTITLED });
  const result = await runCli(['lint', '--fix', 'plan (2) [x].md', 'absent.md'], { cwd });
  expect(result).toMatchObject({ code: 0, stderr: 'plandeck: absent.md does not exist.\n' });
  expect(readText(cwd, 'plan (2) [x].md')).toBe(MENDED);
});

test('a broken configuration, or no glob, is exit 2', async ({ tempFolder }) => {
  const cwd = tempFolder({ 'a.md': MENDED, 'bad.json': '{ oops' });
  expect(await runCli(['lint', 'a.md', '--config', 'bad.json'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('bad.json'),
  });
  expect((await runCli(['lint'], { cwd })).code).toBe(2);
});

test('--format and normalize print, and write nothing', async ({ tempFolder }) => {
  const cwd = tempFolder({ 'a.md': UNTITLED });
  const print = async (...args: string[]) => (await runCli(args, { cwd, input: UNTITLED })).stdout;
  expect(await print('lint', '--format')).toBe(MENDED);
  expect(await print('normalize', 'a.md', '--standalone')).toBe(MENDED);
  expect(await print('normalize', '-', '--under', '2')).toBe(MENDED.replace(/^#/gm, '###'));
  for (const flags of [[], ['--under', '6'], ['--under', '2', '--standalone']]) {
    expect(await runCli(['normalize', 'a.md', ...flags], { cwd })).toMatchObject({ code: 2, stdout: '' });
  }
  expect(readText(cwd, 'a.md')).toBe(UNTITLED);
});
