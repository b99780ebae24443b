import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { isStillOpen } from '../../shared/elsewhere';
import { itemsOf } from '../../shared/plan/items';
import { readElsewhere } from '../agent/elsewhere';
import { openItems } from '../mcp/replies';
import { day, days, draft, question, tasks } from './testing/days';

vi.mock('./indexer', () => import('./testing/inline-indexer'));

const PATHS = [day(2), day(1), day(0)];
const OPTIONS = [
  ['Oak', 'Pine'],
  ['Oak', 'Pine'],
  ['Steel', 'Pine'],
];
const one = (...choices) => fc.constantFrom(...choices);

const plan = fc
  .tuple(
    one(
      '',
      ...[
        'Which wood for the shelves?',
        'Which wood for the new shelves?',
        'Which wood for the bench?',
      ].flatMap((text) => OPTIONS.map((options) => question(text, options))),
    ),
    fc.subarray([
      '[ ] Order the blue glaze',
      '[ ] Order the blue glaze (still waiting)',
      '[ ] Paint the north wall',
      '[x] Paint the south wall',
      '[ ] Water the ferns every day',
    ]),
    one('', ...['Monday', 'Tuesday'].map((name) => draft(`The kiln is fixed and firing starts on ${name}.`))),
  )
  .map(([asks, list, message]) => `# Plan\n\n${asks}${tasks(...list, '[x] Open up')}${message}`);

const step = fc.record({
  kind: one('click', 'click', 'click', 'rewrite', 'reword', 'undo', 'dismiss', 'relate'),
  path: one(...PATHS),
  pick: fc.nat(20),
  text: plan,
});

function intentFor(item, pick) {
  if (item.type === 'task') return { type: item.done ? 'undone' : 'done' };
  if (item.type === 'decision')
    return pick % 3 === 2 ? { type: 'undecide' } : { type: 'decide', answer: 'AB'[pick % 3] };
  return { type: { ready: pick % 2 ? 'sent' : 'skip', sent: 'unsent', skipped: 'unskip' }[item.state] };
}

const STEPS = {
  async click({ folder }, { path, pick }) {
    const items = itemsOf((await folder.read(path)).plan);
    const item = items[pick % items.length];
    await folder.act(path, { ...intentFor(item, pick), id: item.id, seen: item.rev });
  },
  rewrite: ({ write }, { path, text }) => write(path, text),
  reword({ root, write }, { path }) {
    const text = fs.readFileSync(join(root, path), 'utf8');
    return write(
      path,
      text.replace('Oak', 'Birch').replace('the blue', 'some blue').replace('Monday', 'Friday'),
    );
  },
  // An undo whose item the agent has rewritten is refused, and that is a step like any other.
  undo: ({ folder }, { path }) =>
    folder.reverse(path, 'undo').catch((error) => expect(error.code).toBe('refused')),
  async dismiss({ call }, { pick }) {
    const rows = await call('items.inbox');
    if (rows.length > 0)
      await call('triage.change', { rows: { [rows[pick % rows.length].key]: 'dismissed' } });
  },
  async relate({ call }, { pick }) {
    const rows = (await call('items.inbox')).filter(
      ({ lookAlike, copies }) => lookAlike || copies.length > 1,
    );
    const row = rows[pick % rows.length];
    if (row)
      await call('items.relate', {
        one: row,
        other: row.lookAlike ?? row.copies.at(-2),
        isSame: !!row.lookAlike,
      });
  },
};

const names = (places) => places.map(({ path, id }) => `${path} ${id}`).sort();

async function expectAgreement({ root, home, folder, followed, call, json }) {
  const inbox = await call('items.inbox');
  const ofType = (isTask) => inbox.filter(({ type }) => (type === 'task') === isTask);
  expect(names((await json('outbox')).items)).toEqual(names(ofType(false)));
  expect(names((await json('rollover')).tasks)).toEqual(names(ofType(true).filter(({ age }) => age > 0)));

  const elsewhereIn = await readElsewhere(root, home);
  for (const path of PATHS) {
    const { plan } = await folder.read(path);
    const expected = inbox
      .flatMap(({ copies }) => copies.filter((copy) => copy.path === path).map(({ id }) => id))
      .sort();
    const elsewhere = await call('items.elsewhere', { path });
    const onPage = itemsOf(plan).filter((item) => isStillOpen(item, elsewhere));
    const { decisions, tasks, drafts } = openItems(plan, elsewhereIn(path));
    const { open, closedLater } = followed.list().plans.find((file) => file.path === path);
    expect({
      page: onPage.map(({ id }) => id).sort(),
      mcp: [...decisions, ...tasks, ...drafts].map(({ id }) => id).sort(),
      sidebar: open.decisions + open.tasks + open.drafts - closedLater,
    }).toEqual({ page: expected, mcp: expected, sidebar: expected.length });
  }
}

test('after any actions and rewrites, the Inbox, the commands, each page, the sidebar and MCP agree on what is open', async () => {
  const property = fc.asyncProperty(
    fc.tuple(plan, plan, plan),
    fc.array(step, { minLength: 6, maxLength: 10 }),
    async (texts, steps) => {
      const world = await days(Object.fromEntries(PATHS.map((path, at) => [path, texts[at]])));
      // A file that was shown is compared by content, and one that has shrunk is believed only after a pause.
      const write = (path, text) =>
        world.write(path, text.padEnd(fs.statSync(join(world.root, path)).size, '\n'));
      for (const each of steps) {
        await STEPS[each.kind]({ ...world, write }, each);
        await expectAgreement(world);
      }
    },
  );
  const { FUZZ_SEED = 1, FUZZ_SCALE = 1 } = process.env;
  await fc.assert(property, { seed: Number(FUZZ_SEED), numRuns: 8 * Number(FUZZ_SCALE), endOnFailure: true });
});
