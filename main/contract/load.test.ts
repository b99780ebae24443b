import { expect, test } from 'vitest';
import { tempFolder } from '../folder/testing/workspace';
import { loadContract } from './load';

const load = (json) =>
  loadContract(tempFolder({ 'plandeck.json': typeof json === 'string' ? json : JSON.stringify(json) }));

test('a folder needs no plandeck.json', async () => {
  expect(await loadContract(tempFolder())).toEqual({ contract: {}, problem: null });
});

test('reads the three classes, after a BOM too', async () => {
  const contract = {
    vocabulary: { other: ['Scratch'] },
    markers: { sent: 'Gesendet' },
    routes: { leads: '#leads' },
  };
  const text = JSON.stringify({ version: 1, ...contract, targets: { routes: ['AGENTS.md'] } });
  expect(await load(`\uFEFF${text}`)).toEqual({ contract, problem: null });
});

test.each([
  ['{"version": 1,', 'not valid JSON'],
  ['null', 'the file must be an object'],
  [{}, '"version" must be 1'],
  [{ version: 2, novelty: true }, '"version" is 2, and this Plandeck reads version 1'],
  [{ version: 1, colours: {} }, '"colours" is an unknown field or change class'],
  [{ version: 1, targets: { colours: [] } }, '"targets.colours" is an unknown change class'],
  [{ version: 1, vocabulary: { chores: [] } }, '"vocabulary.chores" is an unknown kind'],
  [{ version: 1, vocabulary: { tasks: 'Jobs' } }, '"vocabulary.tasks" must be a list'],
  [{ version: 1, vocabulary: { tasks: ['Jobs', 'a\nb'] } }, '"vocabulary.tasks[1]" must be one line'],
  [{ version: 1, markers: { sent: '**Out:**' } }, '"markers.sent" must be plain words'],
  [{ version: 1, markers: { sent: 'skipped' } }, '"markers.sent" is also the word for "skipped"'],
  [{ version: 1, routes: { leads: 7 } }, '"routes.leads" must be text'],
])('%j leaves the defaults, and names its fault', async (json, fault) => {
  expect(await load(json)).toEqual({
    contract: {},
    problem: expect.stringContaining(`plandeck.json: ${fault}`),
  });
});
