import { itemsOf } from '../../shared/plan/items';

const numbers = (count: number) => Array.from({ length: count }, (_, index) => index + 10);
const tasks = numbers(20).map((n) => `- [ ] Task ${n} of the day\n`);
const decisions = numbers(3).map(
  (n) => `### Question ${n}: which way?\n\n- **Option A:** Left\n- **Option B:** Right\n\n`,
);
const drafts = numbers(3).map((n) => `### Draft ${n}\n\n**Send to:** #room-${n}\n\n> Hello, room ${n}.\n\n`);

export const NAME = 'plan.md';
export const LOG = '## Log\n\n';
export const PLAN = `# Plan\n\n## Tasks\n\n${tasks.join('')}\n## Decisions\n\n${decisions.join('')}## Drafts\n\n${drafts.join('')}${LOG}`;

export const agentLine = (n: number) => `Agent line ${n}.\n`;
const AGENT_LINES = /^Agent line \d+\.\n/gm;

const KINDS = {
  task: { count: 20, name: 'Task', on: { type: 'done' }, off: { type: 'undone' } },
  decision: { count: 3, name: 'Question', on: { type: 'decide', answer: 'B' }, off: { type: 'undecide' } },
  draft: { count: 3, name: 'Draft', on: { type: 'sent' }, off: { type: 'unsent' } },
};

/** Each item as something to switch on and off, with a way to read it that owes nothing to the parser. */
export function switchesOf(plan) {
  const items = itemsOf(plan);
  return Object.entries(KINDS).flatMap(([type, { count, name, on, off }]) =>
    numbers(count).map((n, index) => {
      const { id } = items.filter((item) => item.type === type)[index];
      const region = (text: string) => text.split(`### ${name} ${n}`)[1].split('\n#')[0];
      return {
        id,
        intent: (state: boolean) => ({ ...(state ? on : off), id }),
        isOn: (text: string) =>
          type === 'task' ? text.includes(`[x] Task ${n}`) : /\*\*(Decided|Sent):/.test(region(text)),
      };
    }),
  );
}

/** Whether the text is the plan, with nothing but whole marks and whole agent lines added, each once. */
export function isWhole(text: string) {
  const lines = text.match(AGENT_LINES) ?? [];
  const bare = text
    .replace(AGENT_LINES, '')
    .replaceAll('[x]', '[ ]')
    .replace(/^\*\*(Decided:\*\* Option B —|Sent:\*\*) [\d-]{10} [\d:]{5} \S+\n/gm, '');
  const squeezed = (plan: string) => plan.replace(/\n+/g, '\n');
  return squeezed(bare) === squeezed(PLAN) && new Set(lines).size === lines.length;
}
