import { perFile, type Source } from '../blocks/source';
import { aiDlc } from './ai-dlc';
import { backlog } from './backlog';
import { cursor } from './cursor';
import type { Dialect } from './dialect';
import { kanban } from './kanban';
import { kiro } from './kiro';
import { logseq } from './logseq';
import { notBefore } from './not-before';
import { obsidian } from './obsidian';
import { openSpec, openSpecTasks } from './openspec';
import { planningWithFiles } from './planning-with-files';
import { specKit, specKitFiles } from './spec-kit';
import { synthesis } from './synthesis';
import { taskmaster } from './taskmaster';

const DIALECTS: Dialect[] = [
  aiDlc,
  backlog,
  cursor,
  kanban,
  kiro,
  logseq,
  obsidian,
  openSpec,
  openSpecTasks,
  planningWithFiles,
  specKit,
  specKitFiles,
  synthesis,
  taskmaster,
  // This comes last, since it is the fallback when no tool has an answer.
  notBefore,
];

/** The dialects that may be met in a file. */
export const dialectsOf = perFile((source) =>
  DIALECTS.filter((dialect) => dialect.recognises?.(source) ?? true),
);

/** The first answer that any of the file's dialects gives. */
export function askDialects<Answer>(
  source: Source,
  ask: (dialect: Dialect) => Answer | null | undefined,
): Answer | null {
  for (const dialect of dialectsOf(source)) {
    const answer = ask(dialect);
    if (answer) return answer;
  }
  return null;
}

/** The name of the tool that reads a file by its layout, if one does. */
export const ownerOf = (source: Source): string | null =>
  askDialects(source, ({ ownsFile, name }) => (ownsFile?.(source) ? name : null));
