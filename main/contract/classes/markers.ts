import { MANIFEST } from '../../../shared/contract/manifest';
import type { Contract } from '../../../shared/contract/types';

const TIME = '2026-04-29 11:14 EDT';

export function describeMarkers(contract: Contract): string {
  const { done, decided, sent, skipped } = { ...MANIFEST.markers, ...contract.markers };
  return `## The user's marks in a plan

The user's clicks are written into the plan while you work. Read the file again just before each edit, and change only the lines you mean to. Keep every mark below as it stands, and never write one for the user.

- \`- [x]\`, or \`~~**Title**~~ ✅ **${done} 11:14 EDT**\` on an item with no box: the task is done.
- \`**${decided}:** Option B — ${TIME}\` under a question: the answer, which may be free text. Act on it.
- \`**${sent}:** ${TIME}\` after a draft: it has gone out. Do not send it again.
- \`**${skipped}:** ${TIME}\` after a draft: the user chose not to send it.
- \`**Note to agent:** text — ${TIME}\` under any item: a message for you.

Keep the user's edits to a draft, and the tasks that they add. To wait for an answer, run \`plandeck wait FILE ID\`; \`plandeck parse FILE --json\` gives the ids.`;
}
