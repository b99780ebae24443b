import fc from 'fast-check';

const oneOf = fc.constantFrom;
const CHORES = ['Sand the door', 'Order `hinges`', 'Ring the **glazier**', 'Paint the frame', 'Sweep up'];
const QUESTIONS = ['Who may borrow seeds?', 'How long is a loan?', 'Where do returns go?'];

/** A file with an entry for each of some titles, written from a choice of each part. */
const fileOf = (path, head, titles, parts, write, foot = '') =>
  fc
    .tuple(
      fc.shuffledSubarray(titles, { minLength: 1 }),
      fc.infiniteStream(fc.tuple(...parts)),
      oneOf('\n', '\r\n'),
    )
    .map(([chosen, choices, lineEnd]) => {
      const entries = chosen.map((title, i) => write(title, i + 1, ...choices.next().value));
      return { path, count: chosen.length, text: (head + entries.join('') + foot).replaceAll('\n', lineEnd) };
    });

const phaseStatus = oneOf('pending', 'in_progress', 'complete');

/** Files as each tool writes them. `count` is how many items each holds, subtasks aside. */
export const DIALECT_FILES = {
  Synthesis: fc.oneof(
    fileOf(
      '2026-04-29.md',
      '## Priority Tasks\n\n',
      CHORES.filter((chore) => !chore.includes('*')),
      [
        oneOf('', '', 'DONE ', 'SENT ', '**SENT** — '),
        oneOf('', ' — before noon'),
        oneOf('', '   **Decays:** 2026-05-01 (event)\n'),
      ],
      (title, n, lead, rest, below) => `${n}. ${lead}**${title}**${rest}\n${below}`,
    ),
    fileOf(
      '2026-04-29.md',
      '## 🎯 Today — deep items\n',
      CHORES,
      [oneOf('', '**Resolved:** 2026-04-28 (by Ines)\n', '**Released:** 2026-04-28 (too late)\n')],
      (title, n, closing) => `\n### Deep ${n} — ${title}\n\nAn hour at most.\n${closing}`,
    ),
  ),
  'AI-DLC': fileOf(
    'requirement-verification-questions.md',
    '# Questions\n',
    QUESTIONS,
    [
      oneOf(
        '[Answer]:',
        '[Answer]: ',
        '[Answer]: A',
        '**[Answer]**: B (for now)',
        '**[Answer]: A**',
        '[Answer]:\nAsk Ines',
      ),
      oneOf('', '\n---\n'),
    ],
    (title, n, slot, rule) =>
      `\n## Question ${n}\n${title}\n\nA) One way\nB) Another\nX) Other (please describe)\n\n${slot}\n${rule}`,
  ),
  'spec-kit': fc.oneof(
    fileOf(
      'spec.md',
      '# Feature Specification: Seeds\n',
      QUESTIONS,
      [
        oneOf(
          (title) => `- **FR-001**: Loans MUST follow [NEEDS CLARIFICATION: ${title}] at all times`,
          (title) => `- Q: ${title} → A: As last year`,
          (title) =>
            `${title}\n\n| Option | Answer |\n|---|---|\n| A | One way |\n| B | Another |\n| Custom | Your own |\n\n**Your choice**: _[Wait for user response]_`,
        ),
      ],
      (title, n, form) => `\n## Question ${n}: Topic\n\n${form(title)}\n`,
    ),
    fileOf(
      'tasks.md',
      '# Tasks: Seeds\n\n',
      CHORES,
      [oneOf(' ', 'X', 'x'), oneOf('', '[P] ', '[P] [US1] ')],
      (title, n, box, labels) => `- [${box}] T00${n} ${labels}${title}\n`,
    ),
  ),
  Cursor: fileOf(
    'door.plan.md',
    '---\nname: Door # see: below\ntodos:\n',
    CHORES,
    [
      oneOf('pending', 'in_progress', 'in-progress', '"completed"', 'cancelled'),
      oneOf(
        (title, status) => `content: "${title}: soon"\n    status: ${status}`,
        (title, status) => `status: ${status} # as of noon\n    content: >-\n      ${title}`,
        (title, status) => `content: ${title}\n    status: ${status}\n    dependencies:\n      - t1`,
      ),
    ],
    (title, n, status, form) => `  - id: t${n}\n    ${form(title, status)}\n`,
    'isProject: false\n---\n\n## Steps\n\n1. Sand it well\n',
  ),
  Obsidian: fileOf(
    'garden.md',
    '## Tasks\n\n',
    CHORES,
    [
      oneOf(' ', ' ', '/', 'x', '-'),
      oneOf(
        '',
        ' ⏫ 📅 2026-05-01',
        ' 🔁 every week ⏳ 2026-04-28 📅 2026-04-30',
        ' 🔁 every day when done',
        '  [repeat:: every month], [due:: 2026-01-31]',
        ' %% mine %%',
      ),
      oneOf(' ✅ 2026-04-20', '  [completion:: 2026-04-20]', ''),
      oneOf('', ' ^b1'),
    ],
    (title, _, box, tags, done, id) => `- [${box}] ${title}${tags}${box === 'x' ? done : ''}${id}\n`,
    '\nLater %% maybe\n- [ ] Not yet\n%%\n',
  ),
  Logseq: fileOf(
    'journals/2026_04_29.md',
    '',
    CHORES,
    [
      oneOf('TODO', 'DOING', 'LATER', 'NOW', 'DONE', 'CANCELED', 'WAITING'),
      oneOf('', '[#A] '),
      oneOf(
        '',
        '  id:: 6630\n',
        '  DEADLINE: <2026-04-30 Thu>\n',
        '  :LOGBOOK:\n  CLOCK: [2026-04-29 Wed 09:00:00]\n  :END:\n',
        '\t- a thought\n',
      ),
    ],
    (title, _, word, priority, below) => `- ${word} ${priority}${title}\n${below}`,
  ),
  'planning-with-files': fc.oneof(
    fileOf(
      'task_plan.md',
      '# Task Plan: Door\n\n## Phases\n',
      CHORES,
      [phaseStatus],
      (title, _, status) => `- [${status}] ${title}\n`,
    ),
    fileOf(
      'task_plan.md',
      '# Task Plan: Door\n\n## Phases\n',
      CHORES,
      [phaseStatus, fc.boolean()],
      (title, n, status, isInHeading) =>
        isInHeading
          ? `\n### Phase ${n}: ${title} [${status}]\n- [ ] Step ${n}\n`
          : `\n### Phase ${n}: ${title}\n- [ ] Step ${n}\n- **Status:** ${status}\n`,
    ),
  ),
  Kiro: fileOf(
    '.kiro/specs/door/tasks.md',
    '# Implementation Plan\n',
    CHORES,
    [oneOf(' ', '-', '~', 'x'), oneOf('', '*')],
    (title, n, box, optional) =>
      `\n- [${box}]${optional} ${n}. ${title}\n  - Write it down first\n  - _Requirements: 1.${n}_\n`,
  ),
  OpenSpec: fileOf(
    'openspec/changes/door/tasks.md',
    '## 1. Door\n\n',
    CHORES,
    [oneOf(' ', 'x')],
    (title, n, box) => `- [${box}] 1.${n} ${title}\n`,
    '\n## Next steps\n\n1. Review the goals\n',
  ),
};
