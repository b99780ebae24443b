import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainText } from '../plan/rich';
import { messageForms } from './index';
import { mentionsIn } from './mentions';

const formsOf = (body, fields = {}) =>
  messageForms({ body, block: null, to: '#eng', cc: null, subject: null, thread: null, ...fields }, {});
const code = (text, language = '') => `\`\`\`${language}\n${text}\n\`\`\``;

describe('Markdown becomes Slack markup', () => {
  test.each([
    ['**bold**, *italic*, _italic_, ~~gone~~, __bold__', '*bold*, _italic_, _italic_, ~gone~, *bold*'],
    ['***both*** and **bold _inner_ text**', '_*both*_ and *bold _inner_ text*'],
    ['**two\nlines**', '*two*\n*lines*'],
    ['**un**believable', 'unbelievable'],
    ['これは**重要**です。**注意：**今日まで', 'これは *重要* です。 *注意：* 今日まで'],
    ['# Title with **bold**\nText', '*Title with bold*\nText'],
    ['[a & b](https://x.example/a_b?c=1&d=2)', '<https://x.example/a_b?c=1&amp;d=2|a &amp; b>'],
    [
      '[wiki](https://x.example/A_(b)) [p](https://x.example/a|b)',
      '<https://x.example/A_(b)|wiki> <https://x.example/a%7Cb|p>',
    ],
    ['**[bold link](https://x.example)**', '*<https://x.example|bold link>*'],
    ['**https://x.example/a**', '*<https://x.example/a>*'],
    ['![chart](https://x.example/c.png)', '<https://x.example/c.png|chart>'],
    ['[notes](notes/today.md)', 'notes (notes/today.md)'],
    ['Items:\n- a\n  - b\n* c\nThanks', 'Items:\n• a\n    • b\n• c\nThanks'],
    ['Items:\n\n1. a\n1. b\n1. c', 'Items:\n\n1. a\n2. b\n3. c'],
    ['2. yes\n3. no\n7. later', '2. yes\n3. no\n7. later'],
    ['1. Run:\n   ```sh\n   a\n   ```\n2. Done', `1. Run:\n${code('a')}\n2. Done`],
    ['- [ ] open\n- [x] shut', '• ☐ open\n• ☑ shut'],
    ['> a\n>\n> > b\n\nc', '> a\n>\n> b\n\nc'],
    [code('if a < b && **c**:\n\n  @here', 'py'), code('if a &lt; b &amp;&amp; **c**:\n\n  @here')],
    ['`**a** <b>`', '`**a** &lt;b&gt;`'],
    [
      '| a | bb |\n|---|---|\n| 日本 | [x](https://x.example) |\nEnd',
      `${code('a     bb\n----  ---------------------\n日本  x (https://x.example)')}\nEnd`,
    ],
    ['| a |\n|---|\n| 1 | 2 |', '| a |\n|---|\n| 1 | 2 |'],
    ['one<br>two', 'one\ntwo'],
    ['a < b > c & <b>d</b> <!foo>', 'a &lt; b &gt; c &amp; &lt;b&gt;d&lt;/b&gt; &lt;!foo&gt;'],
    [
      '@here and @channel, not `@here` or a@here.example',
      '<!here> and <!channel>, not `@here` or a@here.example',
    ],
    ['```let a = 1\nlet b```', code('let a = 1\nlet b')],
    ['Run: ```make\n\nmake test```', `Run:\n${code('make\n\nmake test')}`],
    ['```make\nmake test```', code('make\nmake test')],
    ['```one line```', code('one line')],
  ])('%j', (body, mrkdwn) => expect(formsOf(body).mrkdwn).toBe(mrkdwn));
});

describe('text that needs no change gets none', () => {
  test.each([
    '*bold* _italic_ ~gone~ `code` :white_check_mark:',
    '*<https://x.example/?a=1&amp;b=2|a &amp; b>* <https://x.example> <mailto:a@x.example|mail>',
    '<@U012AB3CD> <#C012AB3CD|eng> <!here> <!subteam^S012|@oncall> <!date^1745939420^{date}|29 April>',
    '• one\n    ◦ two\n• three',
    '> quoted\nreply',
    'Restarted.\n  Draining.',
    'Thanks\n--\nSam',
    '#eng-team please see #850, @sam',
    '2*3*4, 2**8 and 2**9, snake_case_name, __init__.py',
    'src/*.ts and lib/*.js, **/*.md',
    '~5 min or ~10 min, in ~/a and ~/b',
    'https://x.example/_a_/b*c*d',
    'C:\\Users\\_me \\\\server ¯\\_(ツ)_/¯',
    'See [1].\n\n[1]: https://x.example',
  ])('%j', (body) => expect(formsOf(body).mrkdwn).toBe(body));
});

describe('HTML', () => {
  test.each([
    ['**a** *b* ~~c~~ `d`\ne', '<p><strong>a</strong> <em>b</em> <del>c</del> <code>d</code><br>e</p>'],
    [
      '*a* ~b~ <https://x.example|c>',
      '<p><strong>a</strong> <del>b</del> <a href="https://x.example">c</a></p>',
    ],
    ['3. a\n   - b', '<ol start="3"><li>a<ul><li>b</li></ul></li></ol>'],
    [code('<a>\n  b'), '<pre><code>&lt;a&gt;\n  b</code></pre>'],
    ['<#C012|eng> <!here>', '<p>#eng @here</p>'],
    ['<img src=x onerror=alert(1)>', '<p>&lt;img src=x onerror=alert(1)&gt;</p>'],
    ['[a](javascript:alert(1)) [b](file:///etc/hosts)', '<p>a b (file:///etc/hosts)</p>'],
    ['[a](https://x.example/"onclick="b)', '<p><a href="https://x.example/&quot;onclick=&quot;b">a</a></p>'],
    ['![a](https://x.example/a.png)', '<p><a href="https://x.example/a.png">a</a></p>'],
  ])('%j', (body, html) => expect(formsOf(body).html).toBe(html));

  test('a lone *word* is bold on its way to Slack, and italic in a mail', () => {
    expect(formsOf('*now*').html).toBe('<p><strong>now</strong></p>');
    expect(formsOf('*now*', { to: 'a@x.example' }).html).toBe('<p><em>now</em></p>');
  });

  test('a block alone is a message, unless its fence names a language', () => {
    const blockHtml = (language) => formsOf(`Try:\n${code('*a*', language)}`, { block: '*a*' }).blockHtml;
    expect(blockHtml('')).toBe('<p><strong>a</strong></p>');
    expect(blockHtml('sh')).toBe('<pre><code>*a*</code></pre>');
  });
});

test('the preview has a pill for each mention, and none for look-alikes', () => {
  const [{ children }] = formsOf('@sam <@U01> #eng #850 #ff00aa a@x.example @scope/package').preview;
  const pills = children.filter((node) => node.tag === 'mention').map((node) => plainText([node]));
  expect(pills).toEqual(['@sam', '@U01', '#eng']);
});

test('mentionsIn lists all that would notify, and nothing in code', () => {
  const { mrkdwn } = formsOf('<!group> <!here|here> <@U01|sam> <!subteam^S01|@ops> @lee `<!everyone> @kai`');
  expect(mentionsIn(mrkdwn)).toEqual({
    broadcasts: ['@channel', '@here'],
    userIds: ['U01'],
    groups: ['@ops'],
    written: ['@lee'],
  });
});

test('absurd nesting loses no text', () => {
  for (const mark of ['> ', '- ', '*a ', '[', '**a _b ']) {
    expect(formsOf(`${mark.repeat(5000)}end${[...mark].reverse().join('').repeat(5000)}`).mrkdwn).toContain(
      'end',
    );
  }
});

test('whatever the body, no word is lost and no markup gets through', () => {
  const marks = [
    '*',
    '**',
    '_',
    '~',
    '`',
    '\n',
    '\n\n',
    '\n- ',
    '\n1. ',
    '\n> ',
    '\n# ',
    '\n```\n',
    '|',
    '\n|-|-|\n',
    ' ',
    '    ',
    '<',
    '>',
    '&',
    '"',
    '[',
    ']',
    '<script>',
    '<!channel',
    '<@U01>',
    '[x](javascript:a) ',
    ' https://x.example/ ',
    '\\',
  ];
  const pieces = fc.array(fc.constantFrom(...marks, null, null, null, null), { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(pieces, (parts) => {
      const body = parts.map((part, index) => part ?? ` word${index}. `).join('');
      const { html, mrkdwn, preview } = formsOf(body);
      for (const form of [html, mrkdwn, plainText(preview)]) {
        expect(form.match(/word\d+/g)).toEqual(body.match(/word\d+/g));
      }
      const allowed =
        /<\/?(p|br|hr|strong|em|del|code|pre|ul|ol|li|blockquote|table|tr|th|td|a)( start="\d+"| href="https:[^"]*")?>/g;
      expect(html.replace(allowed, '')).not.toMatch(/[<>]/);
      expect(mrkdwn.replace(/<(@U01|https:[^<>]+|!channel(\|[^<>]*)?)>|^ *>/gm, '')).not.toMatch(/[<>]/);
    }),
    { seed: 6, numRuns: 2000 },
  );
});
