import { describe, expect, test } from 'vitest';
import { correctionFor } from '../correct/index';
import { applyIntent } from '../patch/index';
import { readItems } from './read';

const AT = { at: '2026-04-29T11:14:00Z', path: 'plan.md' };
const asked = (text) => `# Plan\n\n## Decisions needed\n\n${text}\n`;
const told = (text) => `# Friday\n\n## This morning\n\n${text}\n`;
const read = (text, options?) => readItems(text, { path: 'plan.md', ...options });
const keysOf = ({ options, recommended }) =>
  options.map(({ key }) => (key === recommended ? `${key}*` : key)).join('');

function answered(text, answer, options?) {
  const { id } = read(text, options).decisions[0];
  const result = applyIntent(text, { type: 'decide', id, answer }, { ...AT, ...options });
  expect(applyIntent(result.text, { type: 'undecide', id }, { ...AT, ...options }).text).toBe(text);
  return result.text;
}

test.each([
  [
    'AB*C',
    asked(
      '**Sign the ferry by Friday?**\nIt is dearer.\n- **Sign for a year**\n- **Counter** ← my recommendation\n- **Let it lapse**',
    ),
  ],
  ['AB', asked('### Which caterer?\n\n- **Bloom & Co** – 40 a head\n- **Harbour Kitchen** – 55 a head')],
  [
    'AB*',
    asked(
      "**Ferry**\nWhat do you want to do?\n\n* **Sign.** Keeps us free.\n* **Counter.** I'd do this one.",
    ),
  ],
  ['AB', asked('### Ferry\n\nIt is dearer. Pick one:\n\n- Sign for a year\n- Let it lapse')],
  [
    'AB',
    told(
      'The printer is late. Which way do you want to go?\n\n- **Wait** until Monday\n- **Switch** to Inkwell',
    ),
  ],
  [
    'AB*',
    asked('### Framework\n- [ ] **React** (popular)\n- [ ] **Svelte** (light)\n\n**Recommendation**: Svelte'),
  ],
  [
    'AB',
    '# Plan\n\n## Where should we hold it?\n\n| Option | Cost |\n|-|-|\n| The lake | 9 |\n| The city | 14 |\n',
  ],
  [
    'A*B',
    told(
      '**Which van should we lease?**\n\n| Van | Notes |\n|-|-|\n| Transit | Recommended |\n| Berlingo | Small |',
    ),
  ],
  [
    'A*B',
    asked(
      '### Venue\n\n| | Lake house | City hotel |\n|-|-|-|\n| Cost | 9 | 14 |\n\nI recommend the lake house.',
    ),
  ],
  [
    '12',
    told('We need a venue. Which one?\n\n| # | Option |\n|-|-|\n| 1 | Lake house |\n| 2 | City hotel |'),
  ],
  ['ABC', '# Fleet\n\n## Your verdict\n\n**Blue Transit**\n☐ Repair ☐ Sell ☐ Scrap\n'],
  ['AB', '# Fleet\n\n### Blue Transit\n\nThe clutch is going.\n\n**Your choice:** [ ] Repair / [ ] Sell\n'],
  ['AB', '# Fleet\n\nSell the Transit? [ ] Yes [ ] No\n'],
  ['AB', '# Fleet\n\n## Vans\n\nBlue Transit, 180,000 km\nApprove: [ ] Yes [ ] No\n'],
  ['', asked('**Renew the ferry?**\n- **Cost:** 18% higher\n- **Deadline:** Wednesday')],
  ['', asked('### Should we renew?\n\n- **Prices rose** by 18%\n- **The contract ends** on Friday')],
  ['', asked('**Which wood?**\n- Oak costs more\n- Pine dents easily')],
])('the options are %j in %j', (keys, text) => {
  const { decisions, tasks } = read(text);
  expect(decisions.map(keysOf)).toEqual([keys]);
  expect(tasks).toEqual([]);
  const answer = decisions[0].options.at(-1)?.key ?? 'Later';
  expect(read(answered(text, answer)).decisions).toMatchObject([{ id: decisions[0].id, answer }]);
});

test.each([
  '### Q1: Loans\nHow long may a singer keep a score?',
  '## Question 1 of 2\n\nScores go missing.\n\nHow long may a singer keep a score?',
  '### Question 1.1\nHow long may a singer keep a score?',
  '**Question 1:** How long may a singer keep a score?',
])('the words below a number are the question: %j', (question) => {
  const { decisions } = read(`# Library\n\n${question}\n\nA) One term\nB) One year\n\n[Answer]:\n`);
  expect(decisions).toMatchObject([{ question: expect.stringContaining('How long may') }]);
});

test.each([
  ['sure', 'The cutover was rolled back. Do you want me to retry tonight? The window closes at two.'],
  ['sure', 'The import finished. I need you to decide whether we keep the old tables. They cost 40.'],
  ['sure', 'The counts match.\nOne thing needs your call: do we keep the old\ntables? All else is quiet.'],
  ['sure', 'The lease ends in May. Your call: renew or move. I lean to renewing.'],
  ['maybe', '- The import finished. Let me know if you want the old tables dropped.'],
  ['maybe', 'Ask Otto: should we move the oven?'],
  ['maybe', 'assistant: The import is done.\n\nWant me to drop the old tables?'],
  ['plain', 'Should I worry? No, the keys are safe.'],
  ['plain', 'Why did the import fail? The disk was full.'],
])('an ask in a paragraph is %s: %j', (tier, text) => {
  const { decisions, maybe } = read(told(text));
  const maybes = maybe.filter(({ type }) => type === 'decision');
  expect([decisions.length, maybes.length]).toEqual([Number(tier === 'sure'), Number(tier === 'maybe')]);
});

test.each([
  ['Shall I book the 9am flight?', 'Yes / No'],
  ['**Ferry:** sign by Wednesday?', 'Yes / No'],
  ['Do we renew or not?', 'Yes / No'],
  ['Soll ich den Flug buchen?', 'Yes / No'],
  ['是否需要备份？', 'Yes / No'],
  ['Lease — 12 or 24 months?', '12 months / 24 months'],
  ['Should we meet on Monday or Tuesday?', 'Monday / Tuesday'],
  ['Tuesday or Thursday for the launch?', 'Tuesday / Thursday'],
  ['Should we wait for them, or switch to Inkwell?', 'Wait for them / Switch to Inkwell'],
  ['Do you want a slider or a stepper?', 'A slider / A stepper'],
  ['Keep the cron job? Or move to a queue?', 'Keep the cron job / Move to a queue'],
  ['Red, green or blue?', 'Red / Green / Blue'],
  ['Who owns the runbook?', ''],
  ['Launch date?', ''],
  ['Any questions or concerns?', ''],
  ['Can you tell me the budget?', ''],
  ['Is there a brief? If so, where is it?', ''],
  ['Is the draft good enough, or does it need a review?', ''],
  ['Keep it?\n  - Option A: keep\n  - Option B: drop', ''],
])('%j suggests %j', (question, answers) => {
  expect(read(asked(`- ${question}`)).decisions[0].suggested.join(' / ')).toBe(answers);
});

describe('a decision that takes several', () => {
  test.each([
    [
      asked('### Which extras? Pick any.\n\n- A) Lunch\n- B) Parking\n- C) Wifi'),
      '**Decided:** Options A, C — ',
    ],
    [
      asked('Which extras (all that apply)?\n\n- [ ] Lunch\n- [ ] Parking\n- [ ] Wifi'),
      '[x] Lunch\n- [ ] Parking\n- [x] Wifi',
    ],
    [
      '# Q\n\n## Question 1\nWho pays? (one or more)\n\nA) Singer\nB) Choir\nC) Insurer\n\n[Answer]:\n',
      '[Answer]: A, C\n',
    ],
  ])('is answered with several keys: %j', (text, mark) => {
    const after = answered(text, 'c,a');
    expect(after).toContain(mark);
    expect(read(after).decisions).toMatchObject([{ many: true, answer: 'A, C' }]);
  });

  test('is not one that only has options', () => {
    expect(read(asked('### Which day?\n\n- A) Monday\n- B) Friday')).decisions[0].many).toBe(false);
  });
});

test.each([
  '**Which wood?**\n- Oak costs more\n- Pine dents easily',
  '### Which wood?\n\n- Oak costs more\n- Pine dents easily',
  'Which wood?\n\n- Oak costs more\n- Pine dents easily',
  '1. Which wood?\n   - Oak costs more\n   - Pine dents easily\n2. Who fits them?',
])('a mark goes below the details of %j', (question) => {
  const text = asked(question);
  expect(answered(text, 'Oak')).toMatch(/dents easily\n\n *\*\*Decided:\*\* Oak/);
  const noted = applyIntent(text, { type: 'note', id: read(text).decisions[0].id, text: 'Ask Bram' }, AT);
  expect(noted.text).toMatch(/dents easily\n\n *\*\*Note to agent:\*\* Ask Bram/);
});

describe('"these are the options"', () => {
  test.each([
    asked('**Which wood?**\n- Oak costs more\n- Pine dents easily'),
    told('The shelves need a wood.\n\n- Oak costs more\n- Pine dents easily'),
    '# Friday\n\n## Shelves\n\n| Wood | Cost |\n|-|-|\n| Oak | 90 |\n| Pine dents easily | 40 |\n',
  ])('makes a list or table the options, and outlives the answer: %j', (text) => {
    const line = text.split('\n').findIndex((one) => one.includes('Pine')) + 1;
    const options = { contract: { corrections: correctionFor(text, {}, { line, as: 'options' }).add } };
    expect(read(text, options).decisions.map(keysOf)).toEqual(['AB']);
    const after = answered(text, 'B', options);
    expect(after).toMatch(/Pine[^]*Decided/);
    expect(read(after, options).decisions).toMatchObject([{ answer: 'B' }]);
    expect(correctionFor(text, options, { line, as: 'auto' }).drop).toEqual(options.contract.corrections);
  });

  test('is refused on a line in no list', () => {
    expect(() => correctionFor(told('Oak is dear.'), {}, { line: 5, as: 'options' })).toThrow(
      'no list or table',
    );
  });
});

test.each([
  ['Decisions needed', 1, 0],
  ['Questions', 0, 1],
])(
  'a question under a topic, in a file called %j, gives %i decisions and %i maybes',
  (title, sure, maybes) => {
    const { decisions, maybe } = read(
      `# Notes\n\n## Payments\n\n- Is the deposit fixed?\n- Budget: [How much?]\n`,
      { path: `${title}.md` },
    );
    expect([decisions.length, maybe.filter(({ type }) => type === 'decision').length]).toEqual([
      sure,
      maybes,
    ]);
  },
);
