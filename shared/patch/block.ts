import type { TaskFacts } from '../plan/types';

/** A task's lines as the file has them, with all that stands under it, and with \n line ends. */
export function blockOf(text: string, { line, endLine }: TaskFacts): string {
  return text
    .split(/\r\n?|\n/, endLine)
    .slice(line - 1)
    .join('\n');
}
