import { describe, expect, test } from 'vitest';
import { match } from './index';

const task = (text) => ({
  type: 'task',
  text: text.replaceAll('**', ''),
  bold: /^\*\*(.+?)\*\*/.exec(text)?.[1],
});
const question = (text, ...options) => ({
  type: 'decision',
  question: text,
  options: options.map((text) => ({ text })),
});
const draft = (to, heading, body) => ({ type: 'draft', to, heading, subject: null, body });

const TASKS = {
  'another name': [
    ['Send the contract — Odile', 'Send the contract — Bram'],
    ['Send the weekly report to Dana', 'Send the weekly report to Lee'],
    ['Send the contract to Daniel', 'Send the contract to Daniela'],
    ['Odile: send the signed contract to the bank', 'Bram: send the signed contract to the bank'],
    ['Send the contract — Odile (overdue)', 'Send the contract — Bram (done)'],
    ['Send the contract — Odile, today', 'Send the contract — Bram, by Friday'],
    ['Send the contract (Odile, 3 days)', 'Send the contract (Bram, 4 days)'],
    ['Review the lease @odile', 'Review the lease @bram'],
    ['Prepare the quarterly board pack for Alder Mills', 'Prepare the quarterly board pack for Birch Mills'],
    ['Test plan A', 'Test plan B'],
    ['Learn C++', 'Learn C#'],
    ['田中さんに見積書を送る', '佐藤さんに見積書を送る'],
    ['Enviar o contrato para Odile', 'Enviar o contrato para Bram'],
  ],
  'another bracket or detail': [
    ['Renew the permit (north kiosk)', 'Renew the permit (south kiosk)'],
    ['[staging] Rotate the keys', '[prod] Rotate the keys'],
    ['Rotate the signing keys of the gateway [staging]', 'Rotate the signing keys of the gateway [prod]'],
    ['**Review the deck** — sales', '**Review the deck** — board'],
    ['Priya: profile the seat map', 'Priya: book the room'],
    ['**Follow up:** the lease', '**Follow up:** the invoice'],
    ['**Alder Mills** — the invoice is wrong', '**Alder Mills** — the roof is leaking'],
    ['**Alder Mills** — send the invoice today', '**Alder Mills** — book the visit today'],
    ['Email Dana — ask about the lease', 'Email Dana — send the invoice'],
    ['Call Bob about the lease', 'Call Bob — invoice'],
    ['Update the docs (new site)', 'Update the docs (old site)'],
    ['【北店】許可を更新する', '【南店】許可を更新する'],
  ],
  'another number or reference': [
    ['Write chapter 1', 'Write chapter 12'],
    ['Review the PR — #12', 'Review the PR — #13'],
    ['Fix OPS-7 before the release', 'Fix OPS-8 before the release'],
    ['Pay the invoice — 1041', 'Pay the invoice — 1042'],
    ['Release v1.2.3', 'Release v1.2.4'],
    ['File the Q1 return', 'File the Q2 return'],
    ['Write the lesson for week 3', 'Write the lesson for week 4'],
    ['Send the 2nd reminder', 'Send the 3rd reminder'],
    ['Read https://example.com/a', 'Read https://example.com/b'],
    ['Edit src/cart.ts', 'Edit src/till.ts'],
    ['Write to odile@example.com', 'Write to odile@example.org'],
  ],
  'another day': [
    ['Pay the March rent', 'Pay the April rent'],
    ['Send the invoice (March)', 'Send the invoice (April)'],
    ['Book the hall for Jan 5', 'Book the hall for Jan 12'],
    ['Prepare Monday’s class', 'Prepare Tuesday’s class'],
    ['Check the log of 2026-03-01', 'Check the log of 2026-03-02'],
    ['Give the tablets at 8:00', 'Give the tablets at 20:00'],
    ['3月の請求書を送る', '4月の請求書を送る'],
  ],
  'another direction': [
    ['Move the stock from Leeds to York', 'Move the stock from York to Leeds'],
    ['Sync staging → prod', 'Sync prod → staging'],
    ['Introduce Odile to Bram', 'Introduce Bram to Odile'],
    ['Copy the photos to the laptop', 'Copy the photos from the laptop'],
    ['Turn on the heating', 'Turn off the heating'],
    ['Enable the nightly backup', 'Disable the nightly backup'],
    ['Renew the lease', 'Do not renew the lease'],
    ['Order the glaze', 'Cancel the glaze order'],
    ['東京から大阪へ在庫を移す', '大阪から東京へ在庫を移す'],
  ],
  'another action or object': [
    ['Draft the yearly report', 'Send the yearly report'],
    ['Review PR #12', 'Merge PR #12'],
    ['Review the contract', 'Send the contract for review'],
    ['Pay the rent', 'Ask Bram to pay the rent'],
    ['Order the blue glaze for the spring workshop', 'Order the red glaze for the spring workshop'],
    ['Send the quarterly report to the finance team', 'Send the quarterly report to the board'],
    ['Call', 'Call the bank'],
    ['🌱', '🚲'],
  ],
};

function expectApart(a, b) {
  expect(match(a, b).verdict).not.toBe('same');
  expect(match(b, a).verdict).not.toBe('same');
}

describe.each(Object.entries(TASKS))('tasks with %s', (_, pairs) => {
  test.each(pairs)('"%s" is not "%s"', (a, b) => expectApart(task(a), task(b)));
});

test.each([
  [
    question('Which wood for the shelves?', 'Oak', 'Pine'),
    question('Which wood for the doors?', 'Oak', 'Pine'),
  ],
  [question('Which supplier?', 'Alder', 'Birch'), question('Which supplier?', 'Cedar', 'Damson')],
  [question('When should we hold the sale?'), question('Where should we hold the sale?')],
  [question('Should we hold the sale?'), question('When should we hold the sale?')],
  [question('Approve 400 for the kiln?', 'Yes', 'No'), question('Approve 900 for the kiln?', 'Yes', 'No')],
  [question('Hire Odile?', 'Yes', 'No'), question('Hire Bram?', 'Yes', 'No')],
  [question('Renew the lease?', 'Yes', 'No'), question('Cancel the lease?', 'Yes', 'No')],
  [question('Order the glaze?'), task('Order the glaze')],
])('the question %j is not %j', expectApart);

const NEWS = 'The kiln is fixed and firing starts on Monday. Please bring your pots to the back room.';

test.each([
  [draft('#pottery', 'Kiln', NEWS), draft('#staff', 'Kiln', NEWS)],
  [draft('odile@example.com', 'Kiln', NEWS), draft('odile@example.org', 'Kiln', NEWS)],
  [draft('Odile, Bram', 'Kiln', NEWS), draft('Odile, Cy', 'Kiln', NEWS)],
  [draft(null, '', `Hi Odile,\n${NEWS}`), draft(null, '', `Hi Bram,\n${NEWS}`)],
  [draft(null, 'Post for the blog', NEWS), draft(null, 'Post for the forum', NEWS)],
  [
    draft('Odile', 'Invoice', 'Invoice 1041 is attached, with thanks.'),
    draft('Odile', 'Invoice', 'Invoice 1042 is attached, with thanks.'),
  ],
  [
    draft('#team', 'Standup', 'I glazed the mugs.'),
    draft('#team', 'Standup', 'I am away at the fair until noon.'),
  ],
])('the draft %j is not %j', expectApart);
