import { expect, test } from 'vitest';
import { classifyHeading, matchHeading, normalizeHeading } from './classify';
import { MANIFEST } from './manifest';

const HEADINGS = {
  decisions: [
    'Open asks',
    '🚨 Needs your attention',
    'One-tap batch',
    'Pending decisions',
    'Waiting on you',
    'Decisiones pendientes',
    'Offene Fragen',
    '判断待ち',
    '待确认事项',
    '결정 필요',
  ],
  tasks: [
    'Still to do',
    'This week',
    '2. ~~CARRIED FORWARD~~',
    'Tasks (3/5 done)',
    'Not done',
    'Top 3 today',
    'Próximas ações',
    'À faire',
    'Wochenaufgaben',
    '未完了',
    '今日待办',
    '오늘 할 일',
  ],
  drafts: [
    'Unsent',
    'Pending emails',
    'Ready-to-send messages',
    'Draft 2',
    'Brouillons',
    'Entwürfe',
    '返信案',
  ],
  waiting: ['Delegated to team', 'Tasks waiting on others', 'Risks & blockers', 'En attente', '返信待ち'],
  calendar: ["Today's schedule", 'Today — Meetings', 'Termine', '今日の予定', '오늘 일정'],
  completed: [
    'Completed tasks',
    'On your behalf',
    'Tasks (done)',
    'Tareas completadas',
    'Erledigte Aufgaben',
    '完了したタスク',
  ],
  briefing: [
    'Decisions made',
    'Decision log',
    'Standup',
    'Open PR queue',
    'Sync state',
    'Prep packs',
    'Task summary',
    'Meeting notes',
    'Décisions prises',
    'Tageszusammenfassung',
    '決定事項',
  ],
  other: ['References', 'Key files'],
};

test.each(Object.entries(HEADINGS))('headings of %s', (kind, headings) => {
  expect(headings.map((heading) => [heading, classifyHeading(heading)])).toEqual(
    headings.map((heading) => [heading, kind]),
  );
});

test.each(['Sourdough log', 'NFL draft picks', 'Donegal', '', '🎉'])('"%s" is unknown', (heading) => {
  expect(classifyHeading(heading)).toBeNull();
});

test('each canonical heading is of its own kind', () => {
  for (const [kind, heading] of Object.entries(MANIFEST.canonical))
    expect(classifyHeading(heading)).toBe(kind);
});

test('no English synonym is taken by another kind', () => {
  const strays = Object.entries(MANIFEST.vocabulary.en).flatMap(([kind, { phrases, alone }]) =>
    [...phrases, ...alone].filter((synonym) => matchHeading(synonym)?.kind !== kind),
  );
  expect(strays).toEqual([]);
});

test('emoji, markup, numbering, accents and case are ignored', () => {
  expect(normalizeHeading('IV. 🎯 ~~**Priorités**~~ (3)')).toBe('priorites');
});
