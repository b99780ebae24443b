import fs from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect } from 'vitest';

/** Each NAME.md in a folder, with what NAME.json expects of it. */
export function loadCases(folder = path.join(import.meta.dirname, '../cases')) {
  return fs
    .readdirSync(folder)
    .filter((file) => file.endsWith('.json'))
    .map((file) => {
      const name = file.slice(0, -'.json'.length);
      const want = JSON.parse(fs.readFileSync(path.join(folder, file), 'utf8'));
      const bytes = fs.readFileSync(path.join(folder, `${name}.md`));
      const encoding = { utf16le: 'utf-16le', latin1: 'windows-1252' }[want.encoding] ?? 'utf-8';
      return { name, want, text: decode(bytes, encoding), path: want.file ?? 'plan.md' };
    });
}

function decode(bytes, encoding) {
  return encoding === 'windows-1252'
    ? iconv.decode(bytes, encoding)
    : new TextDecoder(encoding).decode(bytes);
}

const containing = (text) => (text ? expect.stringContaining(text) : expect.toSatisfy(() => true));

export function expectItems({ tasks, decisions, drafts }, want) {
  expect({
    tasks,
    decisions: decisions.map((decision) => ({
      ...decision,
      options: decision.options.map(({ key }) => key),
    })),
    drafts,
  }).toMatchObject({
    tasks: (want.tasks ?? []).map((task) => ({ ...task, text: containing(task.text) })),
    decisions: (want.decisions ?? []).map((decision) => ({
      ...decision,
      question: containing(decision.question),
    })),
    drafts: (want.drafts ?? []).map((draft) => ({ ...draft, to: containing(draft.to) })),
  });
}

/** The labelled headings that were read as another kind. */
export function mistyped({ sections }, want) {
  return Object.entries(want.kinds ?? {}).filter(
    ([heading, kind]) => sections.find((section) => section.heading.includes(heading))?.kind !== kind,
  );
}
