import { itemsOf } from '../../../shared/plan/items';
import { workspace } from '../../folder/testing/workspace';
import { parseEvent } from '../hooks/events';
import { respond } from '../hooks/respond';

export const LIVE_PLAN = `# Plan

## Decisions

### Which day?

- **Option A:** Tuesday
- **Option B:** Thursday

### Should we repaint the shop door?

## Tasks

- [ ] Water the ferns
`;

/** Runs a hook in this process. Gives the reply that it would print, and the text in it. */
export async function runEvent(root: string, home: string, name: string, fields = {}) {
  const event = parseEvent(
    JSON.stringify({ hook_event_name: name, session_id: 'first', cwd: root, ...fields }),
  );
  const text = await respond({ ...event, agent: event.agent ?? 'claude', root, home });
  return { text, reply: text && event.reply(text) };
}

/** A folder with one plan, and the means to play the user and an agent's hooks. */
export async function liveFolder(plan = LIVE_PLAN, name = 'plan.md') {
  const space = await workspace({ [name]: plan });
  const { root, home, folder } = space;
  return {
    ...space,
    async act(words: string, action) {
      const { id } = itemsOf((await folder.read(name)).plan).find((item) =>
        (item.text ?? item.question).includes(words),
      );
      await folder.act(name, { ...action, id });
    },
    key: (conversation = 'first') => ({ root, home, conversation }),
    send: async (event: string, fields?) => (await runEvent(root, home, event, fields)).text,
    reply: async (event: string, fields?) => (await runEvent(root, home, event, fields)).reply,
  };
}
