import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addDays } from '../days';
import { dailySeries } from './daily';
import { globFor, withRule } from './globs';
import { openingOf } from './opening';
import { rulingOf } from './path-treatment';
import { Survey } from './survey';

const TODAY = '2026-03-10';
const TOOLING = ['CLAUDE.md', ...['tidy', 'book', 'chase'].map((name) => `.claude/skills/${name}/SKILL.md`)];

/** `count` files, the newest of them `ago` days old. */
const run = (pattern, count, ago = 0) =>
  Array.from({ length: count }, (_, back) => pattern.replace('DATE', addDays(TODAY, -ago - back)));

const roleIn = (others, path, text, rules = {}) =>
  new Survey([...others, path], rules).roleOf(path, openingOf(text));

async function dailyOf(paths, { texts = {}, rules = {} } = {}) {
  const series = await dailySeries(new Survey(paths, rules), TODAY, async (path) =>
    openingOf(texts[path] ?? ''),
  );
  return series.map(({ path }) => path);
}

describe('in a workspace', () => {
  const around = [...TOOLING, ...run('crew/DATE.md', 3, 1), ...run('logs/backup-DATE.md', 3, 1)];

  test.each([
    ['today.md', ''],
    ['MORNING_BRIEF.md', ''],
    ['harbour/MorningReport.md', ''],
    ['memory/send-queue.md', ''],
    ['DECISIONES-PENDIENTES.md', ''],
    ['仕事/引き継ぎ.md', ''],
    ['.claude/plans/quiet-otter.md', ''],
    ['drafts/mill.md', ''],
    [`crew/${TODAY}.md`, ''],
    ['agents/scout/output/briefing-2026-03-01.md', ''],
    ['mill.md', '**To:** accounts@mill.example\n**Subject:** April\n\nHello,'],
    ['harbour.md', '# Harbour\n\n## Next steps\n\n- [ ] Ring the pilot\n'],
    ['research/tides/action-items.md', ''],
    ['reference/setup-todo.md', '## Checklist\n\n- [ ] Oil the winch\n- [ ] Grease the rail\n'],
    ['tasks/write-requirements.md', '---\ntype: task\nstatus: pending\n---\n'],
    ['ops/harbour-2026-03-01.md', '# Harbour\n\n- [ ] Ring the pilot\n'],
    [`daily/${TODAY}.md`, 'You are meeting the pilot at nine.'],
  ])('%s is a plan', (path, text) => expect(roleIn(around, path, text)).toBe('plan'));

  test.each([
    ['team/CLAUDE.local.md', '## Tasks\n\n- [ ] Check the tide'],
    ['daily/_template.md', '# Daily plan\n\n## Tasks\n\n- [ ] First'],
    ['daily/blank.md', '# {{date}}\n\n## Tasks\n\n- [ ] First'],
    ['Vorlagen/Tagesplan.md', '## Aufgaben\n\n- [ ] Eins'],
    ['.claude/commands/standup.md', '# Standup'],
    ['agents/morning-brief.md', '# Morning brief'],
    ['todo-helper.md', '---\nname: todo\ndescription: Keeps the list\n---\n'],
    ['triage.md', '# Triage\n\nYou are a careful sorter of mail.'],
    ['SETUP.md', '# Set-up guide\n\n## Next steps\n\n- [ ] Install it'],
    ['specs/booking.md', '# Booking\n\n## Tasks\n\n- [ ] Add the form'],
    ['research/2026-03-01-tides.md', '# Tides'],
    [`logs/backup-${TODAY}.md`, '# Backup log'],
    ['email-setup-guide.md', '# Email set-up guide\n\n## Overview\n'],
    ['memory/night/deep/2026-03-01.md', ''],
    ['otters.md', 'They hold hands.'],
  ])('%s is a note', (path, text) => expect(roleIn(around, path, text)).toBe('note'));

  test('a tick does not change what a file is', () => {
    expect(roleIn(around, 'harbour.md', '## Next steps\n\n- [x] Ring the pilot\n')).toBe('plan');
  });
});

test('among nothing but plans every file is one, but for a README and its like', () => {
  const around = [...run('DATE.md', 5), 'README.md', 'AGENTS.md'];
  expect(['otters.md', 'notes.md', 'a/b.md'].map((path) => roleIn(around, path, ''))).not.toContain('note');
  expect(roleIn(around, 'AGENTS.md', '- [ ] Check the tide')).toBe('note');
  expect(
    roleIn(
      Array.from({ length: 60 }, (_, n) => `heron-${n}.md`),
      'otters.md',
      '',
    ),
  ).toBe('plan');
});

test('a project’s plan is one from its own folder and from the folder above', () => {
  const text =
    '# Checkout\n\n## Open questions\n\n### Which card reader?\n\n**Option A:** Wired\n**Option B:** Wireless';
  for (const top of ['', 'shop/', 'code/shop/'])
    expect(roleIn([...TOOLING, `${top}README.md`], `${top}docs/plans/checkout.md`, text)).toBe('plan');
});

test('years of plans are judged as a few are', () => {
  expect(roleIn(run('DATE.md', 900, 1), 'otters.md', '')).toBe('plan');
  expect(roleIn([...TOOLING, ...run('crew/DATE.md', 900, 1)], `crew/${TODAY}.md`, 'A quiet day.')).toBe(
    'plan',
  );
  const names = Array.from({ length: 300 }, (_, n) => `api-design-${n}.md`);
  expect(new Survey(names, {}, 'plans').roleOf(names[0], openingOf('# API design'))).toBe('plan');
});

test('files that come and go leave the survey that a fresh one would be, and each change is reported', () => {
  const pool = [
    ...TOOLING,
    ...run('crew/DATE.md', 4),
    ...run('DATE.md', 3),
    'crew/otters.md',
    'crew/guide.md',
    'a.md',
    'docs/b.md',
  ];
  const opening = openingOf('');
  const judged = (survey) =>
    new Map(
      [...survey.paths].map((path) => [path, `${survey.roleOf(path, opening)} ${survey.seriesOf(path)}`]),
    );
  const toggles = fc.array(fc.constantFrom(...pool), { minLength: 20, maxLength: 40 });
  const holds = (paths) => {
    const survey = new Survey([]);
    for (const path of paths) {
      const before = judged(survey);
      const reported = survey.paths.has(path) ? survey.remove(path) : survey.add(path);
      const after = judged(survey);
      expect(after).toEqual(judged(new Survey([...survey.paths])));
      const changed = [...after.keys()].filter(
        (other) => other !== path && before.get(other) !== after.get(other),
      );
      expect(reported).toEqual(expect.arrayContaining(changed));
    }
  };
  fc.assert(fc.property(toggles, holds), { seed: 23, numRuns: 15 });
});

describe('the daily series', () => {
  test.each([
    ['a newer and longer log', run('standups/DATE.md', 4, 3), run('reports/backup/DATE.md', 90)],
    [
      'a feed with "daily" in its name',
      run('memory/morning-brief-DATE.md', 6, 9),
      run('ads/daily-otter/DATE.md', 60),
    ],
    ['the agent’s diary beside it', run('memory/briefing-DATE.md', 4, 1), run('memory/DATE.md', 40)],
    ['a run of drafts', run('crew/DATE.md', 4, 1), run('outreach/DATE.md', 30)],
    ['its own archive', run('.firm/todos/DATE.md', 3), run('archive/todos/DATE.md', 90, 3)],
    ['an old series, for today.md', ['today.md'], run('pilot/daily/DATE.md', 20, 40)],
    ['today.md, once it has today’s', run('daily/DATE.md', 3), ['today.md']],
  ])('is chosen over %s', async (_, wanted, rival) => {
    expect(await dailyOf([...TOOLING, ...rival, ...wanted])).toEqual(wanted);
  });

  test('is told by its title where the path says nothing', async () => {
    const texts = { [`b/${TODAY}.md`]: '# Daily plan', [`a/${TODAY}.md`]: '# Backup log' };
    const wanted = run('b/DATE.md', 3);
    expect(await dailyOf([...TOOLING, ...run('a/DATE.md', 30), ...wanted], { texts })).toEqual(wanted);
  });

  test('runs through month folders and weekdays, and takes a stray name but not a draft', async () => {
    const wanted = [
      '2026/03/2026-03-03-launch.md',
      '2026/03/2026-03-02-Monday.md',
      '2026/02/2026-02-27-Friday.md',
      '2026/02/2026-02-26-Thursday.md',
    ];
    const drafts = ['2026/03/2026-03-04-reply-to-sam.md', '2026/03/2026-03-02-offsite.md'];
    expect(await dailyOf([...drafts, ...wanted])).toEqual(wanted);
  });

  test('is none, where a workspace has only dated research', async () => {
    expect(await dailyOf([...TOOLING, ...run('research/DATE.md', 9), 'harbour-2026-03-01.md'])).toEqual([]);
  });

  test('is one file that is rewritten each day, where there is no other', async () => {
    expect(await dailyOf([...TOOLING, 'agents/todo.md', 'MORNING_BRIEF.md'])).toEqual(['MORNING_BRIEF.md']);
  });

  test('follows the user’s word', async () => {
    const paths = [...TOOLING, ...run('standups/DATE.md', 9), ...run('logs/DATE.md', 3)];
    expect(await dailyOf(paths, { rules: { notes: ['standups/'], plans: ['/logs/'] } })).toEqual(
      run('logs/DATE.md', 3),
    );
  });
});

describe('globs', () => {
  test('outrank every sign, and the most exact one decides', () => {
    const rules = { notes: ['/daily/', '**/*.md'], plans: ['/CLAUDE.md', 'daily/*-keep.md'] };
    const roles = ['CLAUDE.md', 'daily/today.md', 'daily/a-keep.md'].map((path) =>
      roleIn([], path, '', rules),
    );
    expect(roles).toEqual(['plan', 'note', 'plan']);
  });

  test.each([
    ['a [1].md', 'a 1.md'],
    ['why?.md', 'whys.md'],
    ['*.md', 'a.md'],
    ['a.md', 'b/a.md'],
    ['#1 (old) !.md', '#1 old !.md'],
    ['予定/', '予定表/'],
  ])('made for %s match it, and not %s', (path, other) => {
    const ruling = rulingOf(withRule({}, globFor(path), 'ignore'));
    expect([ruling(path), ruling(other)]).toEqual(['ignore', null]);
  });

  test('stand in one list at a time', () => {
    const moved = withRule({ version: 1, plans: ['/a/'], notes: ['b'] }, '/a/', 'notes');
    expect(moved).toEqual({ version: 1, notes: ['b', '/a/'] });
    expect(withRule(moved, '/a/', null)).toEqual({ version: 1, notes: ['b'] });
  });
});
