import { classifyHeading } from '../../../shared/contract/classify';
import { MANIFEST } from '../../../shared/contract/manifest';
import { KINDS, type Contract, type Kind } from '../../../shared/contract/types';
import { code, codeList } from '../markdown';

/** What the instructions are made from. `newPlans` is the path of a new plan, as a pattern. */
export type Guided = Contract & { newPlans?: string };

export const DAILY_FILES = 'YYYY-MM-DD.md';
/** In `newPlans`, this word stands for the name of a piece of work. */
export const NAME_OF_WORK = 'NAME';

/** An agent needs a feel for each kind, not the whole table. */
const SYNONYMS_SHOWN = 3;

export const KIND_PURPOSES: Record<Kind, string> = {
  decisions: 'questions that only the user can answer',
  tasks: 'things for the user to do',
  drafts: 'messages for the user to send',
  waiting: 'what others owe the user, and since when',
  calendar: "the day's events, each starting with its time",
  completed: 'what is already done',
  briefing: 'context that needs no action',
  other: 'anything else, shown folded away',
};

const { canonical } = MANIFEST;

const formsUnder = (title: string): string => `\`\`\`\`\`markdown
# ${title}

## ${canonical.decisions}

### Which day do we launch?

The press embargo lifts on Tuesday.

- **Option A:** Tuesday, with the press.
- **Option B:** Thursday, after the load test.

**Recommendation:** B, since the load test matters more.

## ${canonical.tasks}

- [ ] Order the badges
  - Details go beneath their task.

## ${canonical.drafts}

### Set-up help

**Send to:** #onboarding

\`\`\`\`text
Run this first:

\`\`\`sh
npm ci
\`\`\`
\`\`\`\`
\`\`\`\`\``;

function isSingularOf(phrase: string, other: string): boolean {
  return other.length > phrase.length && other.replace(/s\b/g, '') === phrase.replace(/s\b/g, '');
}

function describeKind(kind: Kind, contract: Contract): string[] {
  const own = contract.vocabulary?.[kind] ?? [];
  if (kind === 'other') return own.length > 0 ? [`- ${codeList(own)}: ${KIND_PURPOSES.other}.`] : [];
  const builtIn = (MANIFEST.vocabulary.en?.[kind]?.phrases ?? [])
    .filter((phrase, _, all) => !all.some((other) => isSingularOf(phrase, other)))
    .filter(
      (phrase) => phrase !== canonical[kind].toLowerCase() && classifyHeading(phrase, contract) === kind,
    )
    .slice(0, SYNONYMS_SHOWN);
  return [
    `- ${code(`## ${canonical[kind]}`)}: ${KIND_PURPOSES[kind]}. Also read: ${codeList(builtIn)}.`,
    ...(own.length > 0 ? [`  - In this folder, also: ${codeList(own)}.`] : []),
  ];
}

function describeFiles(newPlans: string): string {
  if (newPlans.includes(NAME_OF_WORK))
    return `When you plan a piece of work, write one Markdown file for it, named ${code(newPlans)}`;
  if (newPlans.includes('YYYY')) return `Write one Markdown file a day, named ${code(newPlans)}`;
  return /\d/.test(newPlans)
    ? `Write one Markdown file a day, named like ${code(newPlans)}`
    : `Keep the day's plan in ${code(newPlans)}`;
}

export function describeVocabulary(contract: Guided): string {
  const { newPlans = DAILY_FILES } = contract;
  return `## Writing a plan

The user reads plans in Plandeck, which turns their shapes into buttons. ${describeFiles(newPlans)}, with one \`#\` title and these headings. Leave out any that would be empty.

${KINDS.flatMap((kind) => describeKind(kind, contract)).join('\n')}

${formsUnder(newPlans.includes(NAME_OF_WORK) ? 'The launch' : 'Plan for 2026-04-29')}

- Give each draft a \`**Send to:**\` line; a mail also takes \`**Subject:**\`, and a reply \`**Thread:**\` with its link. Put the whole message, and nothing else, in one fence.
- Close every fence, and make an outer fence longer than any inside it.
- Skip no heading level. Put an issue number in backticks, as in \`#850\`.
- If you can run commands, check the file with \`plandeck lint FILE\`.`;
}
