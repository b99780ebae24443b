import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../folder/testing/workspace';
import { findingsOf } from './findings';

const F = '```';
const check = (text, files = {}, path = '2026-04-29.md', contract = {}) =>
  findingsOf({ root: tempFolder(files), path, text, contract });
const found = ({ findings }) => findings.map(({ rule, line }) => `${line} ${rule.split('/')[0]}`);
const drafting = (body) =>
  `# Plan\n\n## Drafts\n\n### Ping\n\n**Send to:** #ops\n\n${body}\n\n## Tasks\n\n- [ ] Call Ana\n`;
const ALL_RULES = { '.markdownlint.json': '{ "MD013": false }' };

describe('mends', () => {
  test.each([
    [
      'a low title and skipped levels together',
      '### Plan\n\n##### Tasks\n\n- [ ] a\n',
      '# Plan\n\n## Tasks\n\n- [ ] a\n',
    ],
    [
      'sections with no title',
      '### Tasks\n\n- [ ] a\n\n### Notes\n\nb\n',
      '# Plan for 2026-04-29\n\n## Tasks\n\n- [ ] a\n\n## Notes\n\nb\n',
    ],
    [
      'a title under front matter',
      '---\ntags: a\n---\n\n## Tasks\n\n- a\n',
      '---\ntags: a\n---\n\n# Plan for 2026-04-29\n\n## Tasks\n\n- a\n',
    ],
    [
      'levels under a title in the front matter',
      '---\ntitle: T\n---\n\n### Tasks\n\n- a\n',
      '---\ntitle: T\n---\n\n## Tasks\n\n- a\n',
    ],
    [
      'a title below some chatter',
      'Here it is.\n\n# Plan\n\n## Tasks\n\n- a\n',
      '# Plan\n\nHere it is.\n\n## Tasks\n\n- a\n',
    ],
    [
      'a title below a section',
      '## Notes\n\nb\n\n# Wednesday\n\n### Tasks\n\n- a\n',
      '# Wednesday\n\n## Notes\n\nb\n\n## Tasks\n\n- a\n',
    ],
    [
      'a title level with its sections',
      '## Daily plan\n\n## Tasks\n\n- a\n',
      '# Daily plan\n\n## Tasks\n\n- a\n',
    ],
    ['a bold title', '**Plan for Tuesday**\n\n## Tasks\n\n- a\n', '# Plan for Tuesday\n\n## Tasks\n\n- a\n'],
    ['an underlined title', 'Plan\n----\n\n#### Tasks\n\n- a\n', '# Plan\n\n## Tasks\n\n- a\n'],
    [
      'siblings, which stay siblings',
      '# Plan\n\n#### Tasks\n\n- a\n\n#### Notes\n\nb\n',
      '# Plan\n\n## Tasks\n\n- a\n\n## Notes\n\nb\n',
    ],
    ['mixed line ends, which stay', '# Plan\r\n\n###Tasks\r\n\r\n- a', '# Plan\r\n\n## Tasks\r\n\r\n- a'],
    [
      'a wrapped issue number',
      '# Plan\n\n## Notes\n\nSee\n#850, soon.\n',
      '# Plan\n\n## Notes\n\nSee\n`#850`, soon.\n',
    ],
    [
      'an outer fence',
      drafting(`${F}\nRun:\n\n${F}sh\nls\n${F}\n${F}`),
      drafting(`${F}\`\nRun:\n\n${F}sh\nls\n${F}\n${F}\``),
    ],
    ['an unclosed fence', drafting(`${F}\nReady?`), drafting(`${F}\nReady?\n${F}`)],
    ['a plan in a fence', `${F}markdown\n# Plan\n\n## Tasks\n\n- a\n${F}\n`, '# Plan\n\n## Tasks\n\n- a\n'],
  ])('%s', async (_name, text, fixed) => {
    expect((await check(text)).fix).toEqual({ text: fixed, remaining: 0 });
    expect(await check(fixed)).toEqual({ findings: [], notices: [], fix: null });
  });

  test('nothing inside a managed block', async () => {
    const block = '<!-- plandeck:routes:start -->\n\n## Where\n\n- a \n\n<!-- plandeck:routes:end -->\n';
    expect(await check(block, ALL_RULES)).toMatchObject({ findings: [], fix: null });
    expect((await check(`Be brief.\n\n${block}`, {}, 'AGENTS.md')).fix?.text).toBe(
      `# AGENTS\n\nBe brief.\n\n${block}`,
    );
  });

  test('nothing that is switched off, or configured to be otherwise', async () => {
    const text = '### Plan\n\n#### Tasks\n\n- a\n';
    expect((await check(`<!-- markdownlint-disable MD041 -->\n${text}`)).fix).toBeNull();
    expect((await check(text, { '.markdownlint.json': '{ "MD041": { "level": 2 } }' })).fix).toBeNull();
  });
});

describe("markdownlint's own fixes", () => {
  test("leave a draft's body alone, and mend the rest", async () => {
    const plan = drafting('#eng-team please see https://example.com   \n#850 too\n\n\n-   and this');
    const { fix } = await check(plan.replace('Call Ana', 'Call Ana   '), ALL_RULES);
    expect(fix).toEqual({ text: plan, remaining: 0 });
  });

  test('are dropped one by one where they would change the meaning', async () => {
    const text = '# Plan\n\n## Notes\n\n#daily\n\n##Tasks\n\n- [ ] a';
    const result = await check(text, { '.markdownlint.json': '{ "plandeck": false }' });
    expect(result.fix).toEqual({ text: `${text.replace('##Tasks', '## Tasks')}\n`, remaining: 1 });
  });
});

describe('what cannot be mended without loss is reported, and left', () => {
  const notes = (text) => `# Plan\n\n## Notes\n\n${text}\n`;
  test.each([
    ['MD053', notes('[Answer]: B')],
    ['MD053', notes('Warm.\n\n[^1]: From the almanac.')],
    ['MD053', notes('[rota]: https://example.com/rota')],
    ['MD020', notes('### C#\n\nWarm.')],
    ['MD020', '# C#\n\n## Notes\n\nWarm.\n'],
    ['MD029', notes('1. Yes\n3. No')],
    ['MD014', notes(`${F}sh\n$ make\n${F}`)],
    ['MD010', notes(`${F}make\nall:\n\tcc main.c\n${F}`)],
    ['MD010', notes('- Shed\n\t- Roof')],
    ['MD011', notes('Take rows(first)[second] as given.')],
    ['MD037', notes('It is 2 * width * height in all.')],
    ['MD038', notes('Split on `, ` only.')],
    ['MD050', notes('**Edit** __init__.py first.')],
    ['MD004', notes('- slow\n+ cheap')],
    ['MD034', notes('%% see https://example.com now %%')],
    ['MD026', notes('Warm.\n---')],
    ['PD005', notes('    #850 = offset')],
    ['MD041', 'tags:: garden\nalias:: plot\n\n- Warm.\n'],
    ['MD041', '- tags:: garden\n- Warm.\n'],
  ])('%s: %j', async (rule, text) => {
    const result = await check(text, {
      '.markdownlint.json': JSON.stringify({ default: false, MD001: true, [rule]: true }),
    });
    expect(found(result).join()).toContain(rule);
    expect(result.fix).toBeNull();
  });

  test('a number in display math is no issue number', async () => {
    expect(await check(notes('$$\n#1 + x\n$$'))).toMatchObject({ findings: [], fix: null });
  });

  test('while style is mended all around it', async () => {
    const untidy =
      '# Plan\n## Notes:\n\n\n*One* and _two_, at https://example.com \n* [ a ](b.md)\n    * c\n\n[Answer]: B';
    const tidy = notes('*One* and *two*, at <https://example.com>\n\n* [a](b.md)\n  * c\n\n[Answer]: B');
    expect((await check(untidy, ALL_RULES)).fix).toEqual({ text: tidy, remaining: 1 });
  });
});

describe('finds', () => {
  test('only what matters to a plan, with no configuration', async () => {
    expect(found(await check(`# Plan\n## Tasks\n* [ ] ${'long '.repeat(40)}\n\n\n\n<b>x</b>`))).toEqual([]);
  });

  test('a draft with no recipient, on its line below front matter', async () => {
    const result = await check('---\na: b\n---\n\n# Plan\n\n## Drafts\n\n### Launch post\n\n> We shipped.\n');
    expect(found(result)).toEqual(['9 PD003']);
  });

  test("an unknown heading, as a warning, unless it is in the folder's vocabulary", async () => {
    const text = '# Plan\n\n## Greenhouse\n\nWarm.\n';
    expect((await check(text)).findings).toMatchObject([
      { line: 3, rule: 'PD004/unknown-heading', severity: 'warning' },
    ]);
    expect(found(await check(text, {}, 'a.md', { vocabulary: { other: ['greenhouse'] } }))).toEqual([]);
  });
});

describe('an opened folder', () => {
  const SCRIPT = "require('fs').writeFileSync(__dirname + '/ran', ''); module.exports = {};";

  test.each([
    { '.markdownlint.cjs': SCRIPT },
    { '.markdownlint-cli2.cjs': SCRIPT },
    { '.markdownlint.json': '{ "extends": "./x.cjs" }' },
    {
      '.markdownlint-cli2.jsonc':
        '{ "customRules": ["./x.cjs"], "markdownItPlugins": [["./x.cjs"]], "outputFormatters": [["./x.cjs"]] }',
    },
  ])('runs no code: %j', async (files) => {
    const root = tempFolder({ 'x.cjs': SCRIPT, ...files });
    expect(found(await findingsOf({ root, path: 'a.md', text: '## Tasks\n', contract: {} }))).toEqual([
      '1 MD041',
    ]);
    expect(existsSync(join(root, 'ran'))).toBe(false);
  });

  test('says which configuration it did not use', async () => {
    const top = tempFolder({
      'rules.json': '{}',
      'in/.markdownlint.json': '{ "extends": "../rules.json" }',
      'in/sub/.markdownlint.mjs': '',
    });
    const { notices } = await findingsOf({
      root: join(top, 'in'),
      path: 'sub/a.md',
      text: '# Plan\n',
      contract: {},
    });
    expect(notices).toEqual([
      expect.stringContaining('is JavaScript'),
      expect.stringContaining('outside the folder'),
    ]);
  });
});
