import { plainOf } from '../../shared/plan/blocks/inline/plain';
import { isOpenTask } from '../../shared/plan/items';
import type { TaskFacts } from '../../shared/plan/types';
import { termsOf } from './words';

/** What Rollover needs of a task. Most have none of the optional fields, which then take no room. */
export interface TaskDigest extends Pick<TaskFacts, 'id' | 'rev' | 'text' | 'line'> {
  isOpen: boolean;
  /** The bold words that the task begins with. */
  bold: string | null;
  /** Only where it says more than `text`. */
  markdown?: string;
  /** The source lines under an open task. */
  details?: string[];
  /** How many open subtasks go where it goes. */
  subtasks?: number;
  /** The text of the task that it stands under. */
  parent?: string;
  /** An open task above it stands for it. */
  isCovered?: true;
}

const STARTS_A_BLOCK = /^[\s>]*(?:$|[-*+]\s|\d+[.)]\s|```|~~~|\|)/;

/** `lines` are the plan's own. */
export function digestTasks(tasks: TaskFacts[], lines: string[]): TaskDigest[] {
  const known = new Map<string | null, { digest: TaskDigest; leader?: TaskDigest; isCancelled: boolean }>();
  return tasks.map((task) => {
    const { id, rev, text, line, markdown, state } = task;
    const above = known.get(task.parentId);
    const isCancelled = state === 'cancelled' || above?.isCancelled === true;
    const isOpen = isOpenTask(task) && !isCancelled;
    const digest: TaskDigest = { id, rev, text, line, isOpen, bold: boldLead(markdown) };
    if (above) digest.parent = above.digest.text;
    if (above?.leader) digest.isCovered = true;
    if (above?.leader && isOpen) above.leader.subtasks = (above.leader.subtasks ?? 0) + 1;
    if (isOpen && !digest.isCovered) Object.assign(digest, carried(task, lines));
    known.set(id, { digest, leader: above?.leader ?? (isOpen ? digest : undefined), isCancelled });
    return digest;
  });
}

/** What goes along when the task is added to another day. A note was for the agent of that day. */
function carried({ text, markdown, line, endLine, notes }: TaskFacts, lines: string[]): Partial<TaskDigest> {
  const below = lines.slice(line, endLine);
  // A title runs on until a block starts, and `markdown` has those lines already.
  const isInTitle = (source: string): boolean =>
    termsOf(markdown).join(' ').includes(termsOf(source).join(' '));
  const start = below.findIndex((source) => STARTS_A_BLOCK.test(source) || !isInTitle(source));
  const quoted = /^(?:\s*>)+/.exec(lines[line - 1] ?? '')?.[0] ?? '';
  const details = (start < 0 ? [] : below.slice(start))
    .filter((source) => !notes.some((note) => source.includes(`** ${note.split('\n', 1)[0]}`)))
    .map((source) => (source.startsWith(quoted) ? source.slice(quoted.length) : source));
  return { ...(markdown !== text && { markdown }), ...(details.join('').trim() && { details }) };
}

function boldLead(markdown: string): string | null {
  const [, , bold] = /^[~[]*(\*\*|__)(.+?)\1/.exec(markdown) ?? [];
  return bold ? plainOf(bold) : null;
}
