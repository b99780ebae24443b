import { COMMANDS } from '../../plan/commands/table';

type Shortcut = [label: string, keys: string[]];

const of = (...commands: { label: string; keys: string[] }[]): Shortcut[] =>
  commands.map(({ label, keys }) => [label, keys.slice(0, 1)]);

/** The keys that the help dialog and the docs list. */
export const SHORTCUTS: Record<string, Shortcut[]> = {
  'Work through the plan': [
    ['Next and previous item', ['j', 'k']],
    ['Tick a task', ['x']],
    ['Mark it in progress', ['i']],
    ['Later', ['l']],
    ['Drop, or bring back', ['#']],
    ['Choose an option', ['a', 'b', '1', '2']],
    ['Answer in your own words', ['o']],
    ['Take an answer back', ['x']],
    ['Note for the agent', ['r']],
    ['The item’s menu', ['.']],
    ['New line in an answer or a note', ['Shift+Enter']],
    ...of(COMMANDS['add-task'], COMMANDS.undo, COMMANDS.redo),
  ],
  'Change a task': [
    ['Edit its words', ['e']],
    ['Add a subtask', ['Shift+N']],
    ['Move it down or up', ['Shift+J', 'Shift+K']],
    ['Move it to another day', ['m']],
    ['Delete it', ['Delete']],
  ],
  Drafts: [
    ['Copy', ['c']],
    ['Edit', ['e']],
    ['Open in Slack or mail', ['o']],
    ['Send to Slack, once connected', ['p']],
    ['Mark sent', ['s']],
  ],
  'Fix reading': [
    ['Why is this here?', ['w']],
    ['Not a task, decision or draft', ['Shift+X']],
    ['Where a message starts and ends', ['{', '}']],
    ...of(COMMANDS['make-task'], COMMANDS['make-decision'], COMMANDS['make-draft']),
  ],
  'In the Inbox': [
    ['Bring back what was put aside', ['Shift+B']],
    ['Add a task to today', ['a']],
    ['Got it, for a wait', ['x']],
    ['Nudge, for a wait', ['n']],
    ['Show it in its plan', ['Enter']],
    ['Select', ['m']],
  ],
  'Go to': of(
    COMMANDS.inbox,
    COMMANDS.today,
    COMMANDS['previous-plan'],
    COMMANDS['next-plan'],
    COMMANDS.back,
    COMMANDS.forward,
    COMMANDS.outline,
    COMMANDS.search,
    COMMANDS.find,
    COMMANDS.palette,
    COMMANDS.settings,
  ),
  View: of(
    COMMANDS['focus-mode'],
    COMMANDS.document,
    COMMANDS.source,
    COMMANDS['expand-all'],
    COMMANDS['collapse-all'],
    COMMANDS.rail,
    COMMANDS.changes,
    COMMANDS.help,
  ),
};
