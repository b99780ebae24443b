import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withoutAsides } from './asides';
import { messageForms } from './index';
import { placeholdersIn } from './placeholders';

const F = '```';
const EMPTY = { block: null, to: '#eng', cc: null, bcc: null, subject: null, thread: null, hold: null };
const formsOf = (body, fields = {}) => messageForms({ ...EMPTY, body, ...fields }, {});

describe('asides', () => {
  test.each([
    ['We open at ten.\n\n%% Not the rent. %%', 'We open at ten.'],
    ['%% Check first. %%\n\nWe open.', 'We open.'],
    ['One.\n\n%%\nTwo\n\nlines\n%%\n\nThree.', 'One.\n\nThree.'],
    ['One.\n<!-- a -->\nTwo.', 'One.\nTwo.'],
    ['We open %% or not %% at ten <!-- nine? -->.', 'We open at ten.'],
    ['%% a %% %% b %% We open.', 'We open.'],
    ['It costs {==40==}{>>or 90<<} euros.', 'It costs 40 euros.'],
    ['- one\n- %% two %%\n- three ^k3', '- one\n- three'],
    ['> One.\n>\n> <!-- a -->\n>\n> Two.', '> One.\n>\n> Two.'],
    ['At three.\n\n^drill1', 'At three.'],
    ['At three. ^drill1 %% a %%', 'At three.'],
    ['One.\n\n[//]: # (a)\n\nTwo.', 'One.\n\nTwo.'],
    ['One.\nid:: 64f1c2aa-1b2c-4d5e-8f90-0123456789ab', 'One.'],
    ['One.\n\n%% never closed\n\nTwo.', 'One.'],
    ['One. %% try `make` or\n```\nls\n``` %% Two.', 'One. Two.'],
    ['- One\n\n    %% a %%\n- Two', '- One\n\n- Two'],
    ['A lone ` tick.\n%% a ` b %%', 'A lone ` tick.'],
    [`${F}\n%% a %%\n${F}\n%% b %%`, `${F}\n%% a %%\n${F}`],
  ])('%j leaves as %j', (body, text) => expect(withoutAsides(body).text).toBe(text));

  test.each([
    'Write `<!-- a -->` or ``%% ` %%``.',
    `Run:\n\n${F}html\n<!-- a -->\n\n\nx ^ab1\n${F}\n`,
    `- Run:\n  ~~~\n  %% a %%\n  ~~~`,
    `Run: ${F}%% a\nb %%${F}`,
    'Paste:\n\n    <!-- a -->\n    <p>',
    'From 50%% to 60%% of it.',
    'It is r ^2\nor x^ab, see above ^',
    'Thanks! ^JD',
  ])('%j has none', (body) => expect(withoutAsides(body)).toEqual({ text: body, leftOut: [] }));

  test('wherever they stand, no form holds them, and every other word stays', () => {
    const aside = fc.constantFrom('%% SECRET %%', '<!--\nSECRET\n\n-->', '{>>SECRET `a`<<}', '^SECRET1\n');
    const prose = fc.constantFrom(
      '**kept**',
      'kept,',
      '`kept`',
      '\n- kept',
      '\n> kept',
      `\n${F}\nkept\n${F}\n`,
    );
    const part = fc.tuple(fc.oneof(aside, prose), fc.constantFrom(' ', '\n', '\n\n'));
    const count = (text, word) => text.split(word).length - 1;
    const property = fc.property(fc.array(part, { maxLength: 8 }), (parts) => {
      const body = parts.flat().join('');
      const { leftOut, ...forms } = formsOf(body);
      expect(JSON.stringify(forms)).not.toContain('SECRET');
      expect(leftOut).toHaveLength(count(body, 'SECRET'));
      for (const form of [forms.text, forms.html, forms.mrkdwn])
        expect(count(form, 'kept')).toBe(count(body, 'kept'));
    });
    fc.assert(property, { seed: 11, numRuns: 300 });
  });

  test('they stay out of the subject, the recipients and the block, unless that is code', () => {
    const fields = {
      to: 'a@x.example %% or b@x.example %%',
      subject: 'Hi <!-- softer? -->',
      block: 'Ten. %% c %%',
    };
    expect(formsOf('Say:\n\n> Ten. %% c %%', fields)).toMatchObject({
      destination: { to: ['a@x.example'] },
      subject: 'Hi',
      blockText: 'Ten.',
      blockHtml: '<p>Ten.</p>',
      leftOut: ['%% or b@x.example %%', '<!-- softer? -->', '%% c %%'],
    });
    const code = '<!-- a -->';
    expect(formsOf(`Add:\n\n${F}html\n${code}\n${F}`, { block: code }).blockText).toBe(code);
  });
});

describe('placeholders', () => {
  test.each([
    ['Hi [First Name],', '[First Name]'],
    ['[Name], hello.', '[Name]'],
    ['[Company] is growing.', '[Company]'],
    ['Yours,\n[Your name]', '[Your name]'],
    ['Hola [nombre o apodo]:', '[nombre o apodo]'],
    ['[お名前]様', '[お名前]'],
    ['See [the rota]([link]).', '[link]'],
    ['See [the rota](link).', '[the rota]'],
    ['Dear {{ first_name }} of {company},', '{{ first_name }}', '{company}'],
    ['Book at <insert link>.', '<insert link>'],
    ['Dear ____, it costs $X, up XX% in [X] weeks.', '____', 'X', 'XX', '[X]'],
  ])('%j holds %j', (text, ...found) => expect(placeholdersIn(text)).toEqual(found));

  test.each([
    'See [the rota](https://x.example/a), [notes](a/b.md "Notes"), [this][ref] and [[Shed notes]].',
    '- [ ] Call\n- [x] Pay\n- [X] Book',
    '[URGENT] The oven is down',
    'Re: [Allotments] [Rota] Next week',
    'As in [1], [^note] and [OPS-123], they wrote "recieve" [sic].',
    'Use rows[first], `[name]`, ${HOME} and List<String>.',
    '> [!NOTE]\n> Warm.',
    'Mira <mira@x.example>, <https://x.example|here>, <@U012AB3CD><br>',
    'One.\n\n___\n\nSize XXL, on X, from snake___case.',
  ])('%j holds none', (text) => expect(placeholdersIn(text)).toEqual([]));
});

test('each caution is a sentence, and a comment raises none', () => {
  const fields = { to: 'a@x.example (not b@x.example)', subject: 'For [Company]', hold: 'Do not send' };
  expect(formsOf('Hi [Name] of [Company], it is {++not ++}done.', fields).cautions).toEqual([
    'This draft stands under “Do not send”.',
    'Still to fill in: [Company], [Name].',
    'It holds tracked changes that are not yet settled.',
    'Not taken as a recipient, since the address or its role is unclear: b@x.example.',
  ]);
  expect(formsOf('Hi Al. %% was [Name] %%').cautions).toEqual([]);
});
