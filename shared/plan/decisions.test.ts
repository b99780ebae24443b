import { expect, test } from 'vitest';
import { itemsIn } from './testing/summary';

test.each([
  [
    'options under a listed question',
    '- Keep cron?\n  - Option A: keep\n  - Option B: queue (recommended)\n- Who owns it?',
    ['? Keep cron? | A keep | B* queue', '? Who owns it?'],
  ],
  [
    'bold titles',
    '**1. Pricing copy**\nTwo versions.\n- A) Short\n- B) Long\n\nMy pick: B, it converts.\n\n**2. Hire?**\nCosts 4k.',
    ['? 1. Pricing copy | A Short | B* Long', '? 2. Hire?'],
  ],
  [
    'bold leads',
    '**Lease** — 12 or 24 months?\n\n**Hiring** — two finalists.',
    ['? Lease — 12 or 24 months?', '? Hiring — two finalists.'],
  ],
  [
    'a table of questions',
    '| # | Question | Options |\n|-|-|-|\n| 1 | Venue? | Hall / Barn |\n| 2 | Logo: (a) blue or (b) green? | |',
    ['? Venue? | A Hall | B Barn', '? Logo: (a) blue or (b) green? | A blue | B green'],
  ],
  [
    'a plain list with a recommendation',
    '### Vendor?\n- Acme — cheap\n- Globex — fast\n\nRecommendation: Globex, they deliver.',
    ['? Vendor? | A Acme — cheap | B* Globex — fast'],
  ],
  ['a plain list without one is context', '### Vendor?\n- Prices rose\n- The contract ends', ['? Vendor?']],
  [
    'parts as subheadings',
    '### Office\n#### Context\nLease ends.\n#### Options\n1. Stay\n2. Move\n#### Recommendation\nGo with 2.',
    ['? Office | 1 Stay | 2* Move'],
  ],
  [
    'parts as labelled bullets',
    '### Hosting\n- **Context:** full\n- **Options:**\n  1. Stay\n  2. Move\n- **Recommendation:** Option 2',
    ['? Hosting | 1 Stay | 2* Move'],
  ],
  [
    'paragraphs that ask',
    'Book the 9am flight?\n\nQ2: Aisle seat?\nQ3: Bags?',
    ['? Book the 9am flight?', '? Q2: Aisle seat?', '? Q3: Bags?'],
  ],
  [
    'answers that the agent wrote',
    '1. Keep sessions?\n   **Answer:** Until Q3.\n2. ~~Is staging up?~~\n3. Billing?\n   **Answer:** ___',
    ['? Keep sessions? | = Until Q3.', '? Is staging up? | = Resolved', '? Billing?'],
  ],
  ['a resolved heading', '### Name — RESOLVED ✅\nWe picked Foo.', ['? Name | = Resolved']],
  [
    'Japanese options',
    '### どちらの会場？\n- A案：渋谷\n- B案：新宿（推奨）',
    ['? どちらの会場？ | A 渋谷 | B* 新宿'],
  ],
  ['boxes stay tasks', 'Two things:\n\n- [ ] Approve the budget?', ['[ ] Approve the budget?']],
  ['nothing to decide', 'All quiet — nothing needs you today.', []],
  ['nothing to decide, as a bullet', '- _None._', []],
])('%s', (_, text, items) => expect(itemsIn(`## Decisions needed\n\n${text}`)).toEqual(items));

test.each([
  ['I recommend B.', 'B'],
  ["I'd go with option a, given the cost.", 'A'],
  ['Option B is my recommendation.', 'B'],
  ['**Recommendation:**\nA because it is cheap.', 'A'],
  ['Recommendation: A small trial first.', null],
  ['I do not recommend A.', null],
  ['Recomendación: opción B', 'B'],
])('"%s" recommends %s', (words, key) => {
  const [decision] = itemsIn(`## Lunch?\n\n**Option A:** Soup\n**Option B:** Noodles\n\n${words}`);
  expect(/([AB])\*/.exec(decision)?.[1] ?? null).toBe(key);
});

test.each([
  [
    'a record of decisions',
    '## Key decisions\n- Use Postgres\n\n## Decisions\n| Decision | Why |\n|-|-|\n| X | fast |',
  ],
  ['options that were weighed', '## Decisions made\n### Database\n- Option A: Postgres\n- Option B: Redis'],
  ['questions that come with their answers', '## Frequently asked questions\n### Is it free?\nYes.'],
  [
    'a table of settings',
    '## `run(opts?)`\n| Option | Type |\n|-|-|\n| fast | bool |\n| slow | bool |\n\nDefault: none',
  ],
  ['letters that number steps', '## Approach\nWe (a) built it and (b) shipped it.\n\na) first\nb) second'],
])('%s is no decision', (_, text) => expect(itemsIn(text)).toEqual([]));
