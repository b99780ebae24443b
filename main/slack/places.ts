import type { SlackPlace } from '../../shared/api/drafts';
import { PlandeckError } from '../../shared/errors';
import type { SlackName } from '../../shared/message/types';
import type { Need } from './directory';
import { slackCode } from './failures';
import { isPerson } from './links';
import { ifPrompt } from './optional';
import type { SlackWorkspace } from './workspace';

function notFound(name: SlackName, team: string): string {
  if (name.type === 'id') return `${team} has nobody with the id ${name.id}.`;
  if (name.type === 'channel') {
    return `${team} has no channel #${name.name}. It may be archived, or private without you in it.`;
  }
  return `${team} has ${name.type === 'person' ? 'nobody' : 'no channel or person'} called “${name.name}”.`;
}

/** Everywhere that the names could mean; at least one place. */
export async function placesFor(
  workspace: SlackWorkspace,
  names: SlackName[],
  need: Need,
): Promise<SlackPlace[]> {
  const places = new Map<string, SlackPlace>();
  for (const name of names) {
    const found = await workspace.find(name, need);
    if (!found)
      throw new PlandeckError('failed', 'Slack has not found the recipient yet. Try again shortly.');
    if (found.length === 0) throw new PlandeckError('refused', notFound(name, workspace.account.team));
    for (const place of found) places.set(place.id, place);
  }
  return [...places.values()];
}

/** A thread with a person lives in their direct message, which has an id of its own. */
export async function conversationId({ client }: SlackWorkspace, { id }: SlackPlace): Promise<string> {
  return isPerson(id) ? ((await client.conversations.open({ users: id })).channel?.id ?? id) : id;
}

interface Thread {
  ts: string;
  opening: string | null;
}

/**
 * The thread that a message belongs to, or null when there is no such message. Slack allows some apps one such call
 * a minute, and some tokens none, so the ts may come back unchecked.
 */
export async function threadAt(
  workspace: SlackWorkspace,
  channel: string,
  ts: string,
): Promise<Thread | null> {
  const lookup = workspace.client.conversations.replies({ channel, ts, limit: 1 }).then(
    ({ messages = [] }) => messages,
    (error: unknown) => (slackCode(error) === 'thread_not_found' ? [] : null),
  );
  const messages = await ifPrompt(lookup);
  if (!messages) return { ts, opening: null };
  const [first] = messages;
  if (!first) return null;
  const parentTs = first.thread_ts ?? first.ts ?? ts;
  if (parentTs === (first.ts ?? ts)) return { ts: parentTs, opening: first.text ?? '' };
  return threadAt(workspace, channel, parentTs);
}
