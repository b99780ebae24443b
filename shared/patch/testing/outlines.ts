import fc from 'fast-check';

// Each plan is built from its tasks, so a test knows every task's own lines and label without asking the reader.

const BODIES = [
  ['', '% % % % % %.'],
  ['', 'Run: `%`', 'Expected: %', '', '```sh', '% %', '  %', '', '\t%', '```'],
  ['', '```', '- [ ] %', '```', '', 'It then says % %.'],
  ['', '**Expected:**', '', '```', '%', '```'],
  ['', '| % | % |', '|---|---|', '| % | % |', '', '> % %.'],
];
const DETAILS = [
  [],
  [],
  ['  %: %  ', '  %\\', '  %'],
  ['  - [ ] % %'],
  ['', '      %', '        %'],
  ['\t- % %'],
];
const SUBSECTIONS = [
  [],
  ['', '#### Notes on %', '', '% % %.'],
  ['', '#### %', '', '% %.', '', '##### %', '% %.'],
];

const pick = (list, n) => list[n % list.length];

/** How to write task number `i` of a list, what parts it from the next, and what may open the list. */
const SHAPES = {
  boxes: { gap: [], task: (i, n) => [`- [${pick([' ', 'x', '/'], n)}] % %`, ...pick(DETAILS, n)] },
  loose: { gap: [''], task: (i, n) => ['* [ ] % %', ...pick(DETAILS, n)] },
  numbered: { gap: [], task: (i, n) => [`${i + 9}. [ ] % %`, ...(n % 2 ? ['    - % %'] : [])] },
  quoted: { gap: [], task: (i, n) => ['> - [ ] % %', ...(n % 2 ? ['>   - [x] %'] : [])] },
  steps: { gap: [''], task: (i, n) => [`- [ ] **Step ${i + 1}: % %**`, ...pick([...BODIES, []], n)] },
  ruledSteps: { gap: ['', '---', ''], task: (i, n) => [`- [ ] **Step ${i + 1}: %**`, ...pick(BODIES, n)] },
  rows: {
    gap: [],
    top: (n) =>
      pick(
        [
          ['| Task | Status |', '|---|---|'],
          ['| Status | Task | Owner |', '|---|---|---|'],
        ],
        n,
      ),
    task: (i, n, list) => [pick(['| % % | [ ] |', '| [ ] | % % | % |'], list)],
  },
  grouped: { gap: [], top: () => ['- % %'], task: () => ['  - [ ] % %'] },
};

const HEADED = (i, n) => [`### [ ] % %`, ...pick([...BODIES, []], n), ...pick(SUBSECTIONS, n >> 3)];
const LABELS = [['% %:'], ['Only once %:', ''], ['**% %:**', '']];
const FOOTERS = [[], ['', '---', '', '% % %.'], ['', '_% % %_'], ['', '[%]: https://example.com/%']];

const numbers = (maxLength) => fc.array(fc.nat(200), { minLength: 1, maxLength });
const list = fc.record({
  shape: fc.constantFrom(...Object.keys(SHAPES)),
  tasks: numbers(4),
  label: fc.nat(9),
});

function build({ lists, headed, footer, isRuled }) {
  let count = 0;
  const word = () => `zq${(count++).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}zq`;
  const filled = (lines) => lines.map((line) => line.replaceAll('%', word));
  const lines = ['# Plan', '', '## Tasks', ''];
  const [tasks, fixed] = [[], []];
  const addFixed = (template) => {
    const own = filled(template);
    lines.push(...own);
    fixed.push(...own.filter((line) => line.includes('zq')));
  };
  const addTask = (template, shape, list) => {
    const own = filled(template);
    lines.push(...own);
    tasks.push({ lines: own, name: /zq[a-z]+?zq/.exec(own.join())[0], shape, list });
  };
  if (headed) {
    for (const [i, n] of headed.entries()) {
      if (i > 0) addFixed(isRuled ? ['', '---', ''] : ['']);
      addTask(HEADED(i, n), 'headed', 0);
    }
  } else {
    for (const [at, { shape, tasks: own, label }] of lists.entries()) {
      const { gap, top = () => [], task } = SHAPES[shape];
      if (at > 0) addFixed(['']);
      if (at > 0 || label % 2) addFixed(pick(LABELS, label));
      addFixed(top(at));
      for (const [i, n] of own.entries()) {
        if (i > 0) addFixed(gap);
        addTask(task(i, n, at), shape, at);
      }
    }
  }
  addFixed(pick(FOOTERS, footer));
  return { text: `${lines.join('\n')}\n`, tasks, fixed };
}

/** `tasks` has each task's lines, its first word and the number of its list. `fixed` are the labels and the footer. */
export const outlinedPlan = fc
  .record({
    lists: fc.array(list, { minLength: 1, maxLength: 3 }),
    headed: fc.oneof({ arbitrary: fc.constant(null), weight: 4 }, { arbitrary: numbers(4), weight: 1 }),
    footer: fc.nat(3),
    isRuled: fc.boolean(),
  })
  .map(build);
