import fc from 'fast-check';

// Each § becomes a word of its own, so that a page can be searched for every piece of its source.
const HEADINGS = [
  'Decisions needed',
  'Tasks',
  'Drafts',
  'Waiting on',
  'Schedule',
  'Completed',
  'Things to know',
  'Open ask',
  '🚨',
  '',
];

const BLOCKS = [
  '§ **§** and `§`, [§](https://example.com).',
  'None today §.',
  '- §\n- §\n  - §',
  '1. **§** — §\n2. ~~**§**~~ ✅ — §',
  '- [ ] §\n  §\n  - [x] §\n  - §\n    - [ ] §\n- [x] §',
  '> [!todo] §\n> - [ ] §',
  '<details><summary>§</summary>\n\n- [ ] §\n\n</details>',
  '| Task § | Status | § |\n|---|---|---|\n| § | todo | § |\n| § | ✅ | § |',
  '| Time | § | § |\n|---|---|---|\n| 09:00 | § | § |\n| § | § | § |',
  '| Who | § | Since |\n|---|---|---|\n| § | § | 2026-04-20 |',
  '- 09:30–10:00 §\n- **14:00** — §\n- § at 16:00\n- [ ] 17:00 §',
  '10:00 §',
  '- **§** — §, since 2026-04-21',
  '### § §?\n\n§\n\n**Option A:** §\n\n**Option B:** §\n\nRecommendation: **A** — §',
  '### § §?\n\n**Decided:** Option B — 2026-04-29 11:14 EDT\n\n§\n\n**Option A:** §\n\n**Option B:** §\n\n- [ ] §',
  '### § §?\n\n#### Option A: §\n\n§\n\n#### Option B: §\n\n§',
  '- § §?\n- § §?',
  ':::question\n§?\n- [ ] §\n- [ ] §\n:::',
  '### Draft: §\n\n§\n\n**Send to:** #§\n\n> § §\n\n**Grounding:** §',
  '**To:** §@example.com\n**Subject:** §\n\n```\n§\n\n- [ ] §\n```\n\n**Sent:** 2026-04-29 §',
  '- [ ] §\n  **Send to:** @§\n  > §',
  '```sh\n§\n```',
  '<!-- § -->',
  '![§](https://example.com/a.png) [[§]]',
  '---',
];

const blocks = fc.array(fc.constantFrom(...BLOCKS), { maxLength: 3 });

const section = fc
  .tuple(fc.constantFrom('##', '##', '###', '####'), fc.constantFrom(...HEADINGS), blocks)
  .map(([level, heading, content]) => [`${level} ${heading} — §`, ...content]);

/** A messy plan, with the words that a view must show. */
export const messyPlan = fc
  .tuple(fc.subarray(['---\nmood: §\n---', '# §']), blocks, fc.array(section, { maxLength: 6 }))
  .map((parts) => {
    const words: string[] = [];
    const text = `${parts.flat(2).join('\n\n')}\n`.replaceAll(
      '§',
      () => words[words.push(`w${words.length}q`) - 1],
    );
    return { text, words };
  });
