import { expect, test } from 'vitest';
import { parsePlan } from './index';
import { itemsIn } from './testing/summary';

test.each([
  [
    'boxes with no bullet',
    '☐ Water plants\n☑ Feed cat\n[ ] Bare box',
    ['[ ] Water plants', '[x] Feed cat', '[ ] Bare box'],
  ],
  [
    'boxes in other spellings',
    '-[ ] Tight\n- \\[x\\] Escaped\n- **[ ] Bold**\n- `[x]` Code\n- ［ ］ Wide\n- [✓] Tick',
    ['[ ] Tight', '[x] Escaped', '[ ] Bold', '[x] Code', '[ ] Wide', '[x] Tick'],
  ],
  ['a link is no box', '- [x](https://example.com)\n\n[x]: https://example.com', []],
  [
    'a box behind an emoji or a time',
    '- 🔴 [ ] Urgent\n- **09:00** [x] Gym\n- [ ][P1] Tag',
    ['[ ] 🔴 Urgent', '[x] 09:00 Gym', '[ ] [P1] Tag'],
  ],
  ['a stray comment mark does not reach the next comment', '<!--\n- [ ] Here\n\n<!-- note -->', ['[ ] Here']],
  ['a box in a heading', '### [ ] Book the hall\ntext', ['[ ] Book the hall']],
  ['boxes in a table', '| | Task |\n|---|---|\n| [ ] | Sweep |\n| [x] | Mop |', ['[ ] Sweep', '[x] Mop']],
  ['a pipe in a cell', '| Task |\n|---|\n| [ ] Fix `a \\| b` |', ['[ ] Fix a | b']],
  [
    'boxes straight under a summary',
    '<details><summary>Later</summary>\n- [ ] Tight\n</details>',
    ['[ ] Tight'],
  ],
  ['boxes indented like code', 'Errands:\n\n        - [ ] Far in', ['[ ] Far in']],
  ['a numbered box straight under text', 'Then these\n4. [ ] Fourth', ['[ ] Fourth']],
  ['non-breaking spaces', '-\u00a0[\u00a0]\u00a0Pasted', ['[ ] Pasted']],
  ['a comment that never closes hides nothing', '<!-- oops\n\n- [ ] Still here', ['[ ] Still here']],
  [
    'a Task and Status table under any heading',
    '## Garden\n| Task | Status |\n|-|-|\n| Dig | Done |',
    ['[x] Dig'],
  ],
  [
    'orders under a heading that says when',
    '## Before lunch\n- Call the bank\n- Miete zahlen',
    ['[ ] Call the bank', '[ ] Miete zahlen'],
  ],
  ['orders under any other unknown heading', '## Sourdough\n1. Add the flour\n2. Put it in the oven', []],
  [
    'orders among things to decide',
    '## Needs your attention\n1. **Sign the lease** — by five\n2. Renew the van?',
    ['[ ] Sign the lease — by five', '? Renew the van?'],
  ],
  ['bullets outside a tasks section', '## Notes\n- One\n- ✅ Two', []],
])('%s', (_, text, items) => expect(itemsIn(text)).toEqual(items));

test.each([
  [
    'done marks',
    '- A ✅\n- [DONE] B\n- C (done)\n- D — Done\n- **E** ✅ — rest\n- F @done(2026-01-02)',
    ['[x] A', '[x] B', '[x] C', '[x] D', '[x] E — rest', '[x] F'],
  ],
  [
    'words that are no marks',
    '- Done with the vendor, so ask\n- Complete: the form\n- ~~v1~~ to v2',
    ['[ ] Done with the vendor, so ask', '[ ] Complete: the form', '[ ] v1 to v2'],
  ],
  [
    'labels are no tasks',
    '- **Owner:** me\n- **Work:**\n  - Ship it\n- **Project X:** the deck',
    ['[ ] Ship it', '[ ] Project X: the deck'],
  ],
  [
    '"none" is no task',
    '- None today.\n- None of the tests pass, fix them',
    ['[ ] None of the tests pass, fix them'],
  ],
  ['an under-indented detail', '1. Top\n  - detail\n2. Next', ['[ ] Top', '[ ] Next']],
  ['a remark among boxes', '- [ ] Task\n- a remark', ['[ ] Task']],
  [
    'Japanese bullets',
    '・請求書を送る\n・**重要：**銀行に電話',
    ['[ ] 請求書を送る', '[ ] 重要：銀行に電話'],
  ],
  [
    'numbered headings over prose',
    '### 1. Fix the login\n**Why:** locked out\n**Steps:**\n1. Reproduce\n### 2. Home\n- Buy bulbs',
    ['[ ] 1. Fix the login', '[ ] Buy bulbs'],
  ],
  [
    'numbered bold lines',
    '**1. Renew the lease**\nBy noon.\n\n**2. Call the bank**\n- about fees',
    ['[ ] 1. Renew the lease', '[ ] 2. Call the bank'],
  ],
  [
    'bold leads with no bullet',
    '**1. Rent** — by noon\n**2. Bank** — fees\n\n**Finish the budget.** It is late.\n\n**Total:** 3h',
    ['[ ] 1. Rent — by noon', '[ ] 2. Bank — fees', '[ ] Finish the budget. It is late.'],
  ],
  ['one bold statement', '**Finish the grant report**\n\n---', ['[ ] Finish the grant report']],
  ['a group is not a briefing', '### Email\n- Reply to Omar\n### Notes\n- He is away', ['[ ] Reply to Omar']],
  [
    'a table with no status',
    '| Priority | Item | Due |\n|-|-|-|\n| High | Rotate keys | Fri |\n| Low | Docs ✅ | Mon |',
    ['[ ] Rotate keys', '[x] Docs'],
  ],
])('in a tasks section: %s', (_, text, items) => expect(itemsIn(`## Tasks\n\n${text}`)).toEqual(items));

test('a column of boxes is not left standing empty', () => {
  const [table] = parsePlan('| Done | Task |\n|-|-|\n| [ ] | Sweep |').intro;
  expect(table.children.map((row) => row.children.length)).toEqual([1, 1]);
});

test('a subtask knows its parent, and stands in its details', () => {
  const [parent, child] = parsePlan('- [ ] Figs\n  - [x] Fill the can').tasks;
  expect(child.parentId).toBe(parent.id);
  expect(JSON.stringify(parent.details)).toContain(child.id);
});

test('a mark that says more than done is kept as the status', () => {
  const { tasks } = parsePlan('## Tasks\n1. ~~**Keys**~~ ✅ **DONE 08:05 EDT** — all\n\n- [/] Half');
  expect(tasks.map(({ status }) => status)).toEqual(['DONE 08:05 EDT', 'in progress']);
});
