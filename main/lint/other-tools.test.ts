import { expect, test } from 'vitest';
import { createLinter } from './linter';
import { normalize } from './normalize';
import { ParsedText } from './parsed-text';
import { tempFolder } from '../folder/testing/workspace';

async function findings(path, text) {
  const directory = await tempFolder({});
  const parse = (_, source) => new ParsedText(source, { path });
  const linter = await createLinter({ directory, trusted: false, parse, readFile: async () => text });
  return (await linter.lintText(`${directory}/file.md`, text)).map(({ ruleNames }) => ruleNames[0]);
}

test.each([
  ['board.md', '---\nkanban-plugin: board\n---\n\n## To do\n\n- [ ] Oil the gate\n'],
  ['openspec/changes/loans/specs/loans/spec.md', '## ADDED Requirements\n\n#### Scenario: Late\n'],
  ['journals/2026_04_29.md', '- TODO Water the ferns\n\t- ### Ferns\n'],
  ['backlog/tasks/task-4.md', '---\nid: task-4\n---\n\n## Description\n\nMend it.\n'],
  ['door.plan.md', '---\ntodos:\n  - content: Sand\n    status: pending\n---\n\n### Steps\n'],
  ['task_plan.md', '# Task Plan\n\n### Phase 1: Sand\n- **Status:** pending\n'],
])('%s has no finding to fix, and is normalized as it stands', async (path, text) => {
  expect(await findings(path, text)).toEqual([]);
  expect(normalize(new ParsedText(text, { path }), null).text).toBe(text);
});

test('the same headings in a plan are still found wanting', async () => {
  expect(await findings('plan.md', '## Tasks\n\n- [ ] Oil the gate\n')).toEqual(['MD041']);
});
