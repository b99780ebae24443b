import { expect, test } from 'vitest';
import { classifyHeading } from '../../shared/contract/classify';
import { MANIFEST } from '../../shared/contract/manifest';
import { applyIntent } from '../../shared/patch';
import { parsePlan } from '../../shared/plan';
import { agentGuide } from './registry';

const example = /^`{5}markdown\n([^]*?)^`{5}$/m.exec(agentGuide({}))![1];

test('the headings that the guide teaches are read as their kinds', () => {
  for (const [kind, heading] of Object.entries(MANIFEST.canonical))
    expect(classifyHeading(heading)).toBe(kind);
});

test('its example is read as it is meant, with no repair', () => {
  expect(parsePlan(example)).toMatchObject({
    decisions: [{ options: [{ key: 'A' }, { key: 'B' }], recommended: 'B' }],
    tasks: [{ text: 'Order the badges' }],
    drafts: [{ to: '#onboarding', body: 'Run this first:\n\n```sh\nnpm ci\n```' }],
    warnings: [],
  });
});

test('the marks that it describes are the ones that get written', () => {
  const contract = { markers: { decided: 'Answer', sent: 'Posted' } };
  const { decisions, drafts, tasks } = parsePlan(example);
  for (const intent of [
    { type: 'decide', id: decisions[0].id, answer: 'B' },
    { type: 'sent', id: drafts[0].id },
    { type: 'skip', id: drafts[0].id },
    { type: 'note', id: tasks[0].id, text: 'text' },
  ]) {
    const { text } = applyIntent(example, intent, { at: '2026-04-29T15:14:00Z', contract });
    expect(agentGuide(contract)).toContain(`\`${/\*\*.*EDT/.exec(text)![0]}\``);
  }
});

test('in a plan folder, the guide itself offers no buttons', () => {
  const guide = agentGuide({ routes: { leads: '#leads' }, vocabulary: { tasks: ['Jobs'] } });
  expect(parsePlan(guide)).toMatchObject({ tasks: [], decisions: [], drafts: [] });
});
