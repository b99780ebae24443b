import fc from 'fast-check';

// Each % becomes a word that stands nowhere else, so that a test can follow it to the screen.
const TASKS = [
  '- [ ] %\n- [x] %\n  - [ ] % %\n    %',
  '1. **%** — %\n2. **% %** — %\n   - %\n3. % %',
  '- ✅ %\n- % [%](https://example.com/%)\n- %',
  '* % ✅\n* % <!-- % -->\n* `%` ^%',
  '1. ~~**%**~~ ✅ **DONE 08:05 EDT** — %\n2. ~~%~~\n3. DONE: %\n4. **%:** %',
  '• %\n• % %',
  '- [/] %\n- [] %\n- [X] %\n\n☐ %\n☑ %',
  '| # | Task | Status |\n|---|---|---|\n| 1 | **%** | ✅ Done |\n| 2 | % \\| % | ⏳ |\n| 3 | % | Open |\n| 4 | % | % % % |',
  '| | Task |\n|---|---|\n| [ ] | % |\n| [x] | % |',
  '> [!todo] %\n> - [ ] %\n> - [x] %',
  '<details>\n<summary>%</summary>\n\n- [ ] %\n\n</details>',
  '### 1. % % %\n**Why:** %\n\n### 2. % % %\n\n%',
  '**1. % % %**\n%\n\n**2. % % %**\n%',
  '**1. %** — %\n**2. %** — %\n\n**Finish the %.** %',
  '- [ ] Twin\n- [ ] Twin\n- [x] Twin',
];
const DECISIONS = [
  '### % %?\n\n% %.\n\n**Option A:** %\n**Option B:** %\n\nRecommendation: **B** — %',
  '### %?\n- **A. %** — %\n- **B. %** — %\n\n**Recommendation: A.**',
  '### %?\n\n**Decided:** Option A — 2026-04-28 09:00 EDT\n\n- **Option A:** %\n- **Option B:** %',
  '1. **%** — % %?\n2. %?\n   % %.',
  '1. **%?** Options: (a) %; (b) %; (c) %.',
  '### %?\n\n#### Option 1: %\n\n%\n\n#### Option 2: % (recommended)\n\n%',
  '### %?\n\n| Option | Name | Cost |\n|---|---|---|\n| A | % | % |\n| B | % | % |',
  ':::question\n% %?\n\n- [ ] %\n- [ ] %\n:::',
  '| Question | Context |\n|---|---|\n| %? | % |\n| % %? | % |',
  '**1. %**\n%\n- A) %\n- B) %',
  '### % %\n\n% % %.',
];
const DRAFTS = [
  '### %\n\n**Send to:** #%\n\n```\n% %\n\n%\n```',
  '### Draft 2: %\n**Channel:** `#%`\n**Thread TS:** 1773680065.694600\n> %\n>\n> %\n\n**Grounding:**\n- %',
  '### %\n\n**To:** %@example.com\n**Subject:** %\n\nHi %,\n\n1. %\n2. %\n\n%',
  '### %\n\n**Send to:** @%\n\n```\n%:\n\n```sh\n%\n```\n\n%\n```',
  '### %\n\n**Send to:** #%\n\n% %.\n\n```sh\n%\n```\n\n%',
  '### %\n\n**Send to:** #%\n\n    %\n      %',
  '### @%\n**Post:** %\n**Draft reply:** % %\n**Why:** %',
  '### ~~%~~ ✅ SENT at 9:02\n\n**Send to:** #%\n\n> %',
  '### %\n\n**Send to:** #%\n\n> %\n\n**Skipped:** 10:00 EDT',
  '### %\n\n> % %',
  '### %\n\n- **To:** %@example.com\n- **Subject:** %\n- **Body:** "% %"',
  '### %\n\n> **To:** %@example.com\n> **Subject:** %\n>\n> %',
];
const PROSE = [
  '% **%** _%_ ~~%~~ `%` [[%]] <@%> <b>%</b> <span>%</span>.',
  '- %\n  - %\n- **%:** %',
  '```js\n- [ ] %\n## %\n```',
  '<!--\n%\n-->',
  '| % | % |\n|---|---|\n| % | %<br>% |',
  '> % %\n> > %',
  '![%](https://example.com/%.png "%")\n\n[%]: https://example.com/%',
  '- 09:00–09:30 %\n- 11:00 %',
  '- %\n\n  **Send to:** #%\n\n  ```\n  %\n  ```\n\n- %',
  '%\n---',
];

const section = (headings, shapes, most) =>
  fc
    .tuple(
      fc.constantFrom(...headings),
      fc.array(fc.constantFrom(...shapes), { minLength: 1, maxLength: most }),
    )
    .map(([heading, blocks]) => [heading, ...blocks].join('\n\n'));

function withWords(template) {
  let count = 0;
  return template.replaceAll(
    '%',
    () => `zq${(count++).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}zq`,
  );
}

export const wordsIn = (text) => [...new Set(text.match(/zq[a-z]+?zq/g))];

const template = fc
  .tuple(
    fc.constantFrom('', '# % %\n\n', '---\ntags: [%]\n---\n\n# %\n\n%\n\n'),
    fc.array(
      fc.oneof(
        section(['## Tasks', '## 🎯 Next steps', '##To do'], TASKS, 1),
        section(['## Decisions needed', '## Open questions'], DECISIONS, 1),
        section(['## Drafts', '## Ready to send'], DRAFTS, 3),
        section(['## Notes', '## %', '## Schedule', '## Waiting on'], PROSE, 3),
      ),
      { minLength: 1, maxLength: 6 },
    ),
    fc.constantFrom('\n', ''),
  )
  .map(([top, sections, end]) => top + sections.join('\n\n') + end);

const lineEnd = fc.constantFrom('\n', '\n', '\r\n', '\r');

/** Plans as agents write them, in every shape that Plandeck reads. */
export const tidyPlan = fc
  .tuple(template, lineEnd)
  .map(([text, end]) => withWords(text).replaceAll('\n', end));

const LINES = [...TASKS, ...DECISIONS, ...DRAFTS, ...PROSE].flatMap((shape) => shape.split('\n'));
const STRAY = [
  ...LINES,
  '',
  '```',
  '~~~',
  '---',
  '===',
  '<!--',
  '-->',
  '</details>',
  '**%**',
  '# %',
  '**Sent:** %',
  'To: %',
];
const LEADS = ['  ', '    ', '\t', '> ', '- ', '1. ', '\u00a0', '## ', '**', '~~', '|'];

const damage = fc.oneof(
  fc.constant(() => []),
  fc.constantFrom(...STRAY).map((stray) => (line) => [stray, line]),
  fc.constantFrom(...LEADS).map((lead) => (line) => [lead + line]),
  fc.constantFrom(' ', '\\', '**', ' |', ':', '?', '\r').map((tail) => (line) => [line + tail]),
  fc.nat(20).map((at) => (line) => [line.slice(at)]),
);

const damages = (maxLength) => fc.array(fc.tuple(fc.nat(), damage), { maxLength });

function damaged(text, [at, harm]) {
  const lines = text.split('\n');
  return lines.toSpliced(at % lines.length, 1, ...harm(lines[at % lines.length])).join('\n');
}

/** The same plans with lines lost, added, cut short and misplaced. */
export const damagedPlan = fc
  .tuple(template, damages(12))
  .map(([text, harms]) => withWords(harms.reduce(damaged, text)));

/** One plan as it is rewritten: a line at a time, then written twice over, then as it was. */
export const rewrites = fc
  .tuple(template.map(withWords), damages(6))
  .map(([text, harms]) => [
    text,
    ...harms.map((_, i) => harms.slice(0, i + 1).reduce(damaged, text)),
    `${text}\n\n${text}`,
    text,
  ]);

/** The same for a plan with no two headings alike, so that most rewrites leave all but one section as it was. */
export const rewritesOfChapters = fc.tuple(template, template, damages(6)).map(([first, second, harms]) => {
  const text = withWords(
    `${first}\n\n${second.slice(second.indexOf('##'))}`.replace(/^##[^#\n]*$/gm, '$& — %'),
  );
  return [text, ...harms.map((_, i) => harms.slice(0, i + 1).reduce(damaged, text))];
});

/** Fixed unless the environment asks for a longer or another search. */
export const runs = (numRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 20260429),
  numRuns: numRuns * Number(process.env.FUZZ_SCALE ?? 1),
});
