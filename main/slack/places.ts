import type { SlackPlace } from '../../shared/api/drafts';
import { PlandeckError } from '../../shared/errors';
import type { SlackName } from '../../shared/message/types';
import { slackCode } from './failures';
import { isPerson } from './links';
import type { Workspace } from './workspace';

/** A direct or group message is in neither list, so Slack is asked about it alone. */
async function conversation({ client, find }: Workspace, id: string): Promise<SlackPlace[]> {
  const { channel } = await client.conversations.info({ channel: id });
  const userId = channel && 'user' in channel ? String(channel.user) : null;
  const [person] = userId ? await find({ type: 'id', id: userId }) : [];
  if (person) return [{ ...person, id }];
  const detail = channel?.is_mpim ? 'Group message' : channel?.is_archived ? 'Archived channel' : 'Channel';
  return [{ id, label: channel?.name ? `#${channel.name}` : id, detail }];
}

async function lookUp(workspace: Workspace, name: SlackName): Promise<SlackPlace[]> {
  if (name.type !== 'id' || isPerson(name.id)) return workspace.find(name);
  const listed = name.id.startsWith('D') ? [] : await workspace.find(name, false);
  return listed.length > 0 ? listed : conversation(workspace, name.id);
}

function notFound(name: SlackName, team: string): string {
  if (name.type === 'id') return `${team} has nobody with the id ${name.id}.`;
  if (name.type === 'channel') {
    return `${team} has no channel #${name.name}. It may be archived, or private without you in it.`;
  }
  return `${team} has ${name.type === 'person' ? 'nobody' : 'no channel or person'} called “${name.name}”.`;
}

/** Everywhere that the names could mean; at least one place. */
export async function placesFor(workspace: Workspace, names: SlackName[]): Promise<SlackPlace[]> {
  const places = new Map<string, SlackPlace>();
  for (const name of names) {
    const found = await lookUp(workspace, name);
    if (found.length === 0) throw new PlandeckError('refused', notFound(name, workspace.account.team));
    for (const place of found) places.set(place.id, place);
  }
  return [...places.values()];
}

/** A thread with a person lives in their direct message, which has an id of its own. */
export async function conversationId({ client }: Workspace, { id }: SlackPlace): Promise<string> {
  return isPerson(id) ? ((await client.conversations.open({ users: id })).channel?.id ?? id) : id;
}

/**
 * The thread that a message belongs to, or null when there is no such message. A token that may not read
 * messages gets the ts back unchecked.
 */
export async function threadAt(
  workspace: Workspace,
  channel: string,
  ts: string,
): Promise<{ ts: string; opening: string | null } | null> {
  try {
    const [first] = (await workspace.client.conversations.replies({ channel, ts, limit: 1 })).messages ?? [];
    if (!first) return null;
    const parentTs = first.thread_ts ?? first.ts ?? ts;
    return parentTs === (first.ts ?? ts)
      ? { ts: parentTs, opening: first.text ?? '' }
      : await threadAt(workspace, channel, parentTs);
  } catch (error) {
    if (slackCode(error) === 'thread_not_found') return null;
    if (slackCode(error) === 'missing_scope') return { ts, opening: null };
    throw error;
  }
}
