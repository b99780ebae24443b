import { expect, test } from 'vitest';
import { messageForms } from './index';

const formsOf = (body, planText = '') =>
  messageForms({ body, block: null, to: '#eng', cc: null, subject: null, thread: null }, {}, planText);

test.each([
  ['See [the log][1].\n\n[1]: https://x.example/a', '', 'See <https://x.example/a|the log>.'],
  [
    '[Log][] and [log]',
    '[LOG]: <https://x.example/a> "Log"',
    '<https://x.example/a|Log> and <https://x.example/a|log>',
  ],
  ['[a][1]\n\n[1]: https://x.example/own', '[1]: https://x.example/other', '<https://x.example/own|a>'],
  ['`[a][1]` and [b][2]', '[1]: https://x.example/a', '`[a][1]` and [b][2]'],
  ['[a][1]', '<!--\n[1]: https://x.example/private\n-->', '[a][1]'],
  ['[a][1]', '```\n[1]: https://x.example/sample\n```', '[a][1]'],
  ['Hi [Ana]\n[Ana]: thanks', '', 'Hi [Ana]\n[Ana]: thanks'],
])('%j, in a plan with %j, goes to Slack as %j', (body, planText, mrkdwn) => {
  expect(formsOf(body, planText).mrkdwn).toBe(mrkdwn);
});

test('the HTML has the link, the plain text stays as written, and an unused address is kept', () => {
  const body = '[the log][1]\n\n[1]: https://x.example/a\n[2]: https://x.example/b';
  const { html, text } = formsOf(body);
  expect(html).toContain('<a href="https://x.example/a">the log</a>');
  expect(html).toContain('https://x.example/b');
  expect(text).toBe(body);
});
