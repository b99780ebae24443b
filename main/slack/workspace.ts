import type { WebClient } from '@slack/web-api';
import type { SlackAccount } from '../../shared/api/drafts';
import type { ServiceContext } from '../service';
import { createClient } from './client';
import { createDirectory, type Directory } from './directory';
import { keepPeople, recallPeople } from './people';

/** Those of the app manifest in docs/slack.md that Send cannot do without. */
const NEEDED_SCOPES = ['chat:write', 'channels:read', 'groups:read', 'users:read'];

/** Slack as one token sees it. */
export interface SlackWorkspace {
  client: WebClient;
  account: SlackAccount;
  teamId: string;
  /** Such as https://example.slack.com/. */
  url: string;
  find: Directory;
}

export async function openWorkspace(
  { home, emit, systemProxy }: ServiceContext,
  token: string,
): Promise<SlackWorkspace> {
  const client = createClient(token, systemProxy);
  const {
    team = '',
    user = '',
    team_id = '',
    url = '',
    bot_id,
    response_metadata,
  } = await client.auth.test();
  const granted = response_metadata?.scopes ?? NEEDED_SCOPES;
  const missingScopes = NEEDED_SCOPES.filter((scope) => !granted.includes(scope));
  const find = createDirectory(client, {
    people: {
      remembered: recallPeople(home, team_id),
      keep: (people) => void keepPeople(home, team_id, people),
    },
    onWait: (wait) => emit('slack.waiting', wait),
  });
  const account = { team, user, missingScopes, ...(bot_id && { isBot: true as const }) };
  return { client, account, teamId: team_id, url, find };
}
