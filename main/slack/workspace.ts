import type { WebClient } from '@slack/web-api';
import type { SlackAccount } from '../../shared/api/drafts';
import { createClient } from './client';
import { createDirectory, type Directory } from './directory';

/** Those of the app manifest in docs/slack.md that Send cannot do without. */
const NEEDED_SCOPES = ['chat:write', 'channels:read', 'groups:read', 'users:read'];

/** Slack as one token sees it. */
export interface Workspace {
  client: WebClient;
  account: SlackAccount;
  teamId: string;
  /** Such as https://example.slack.com/. */
  url: string;
  find: Directory;
}

export async function openWorkspace(token: string): Promise<Workspace> {
  const client = createClient(token);
  const { team = '', user = '', team_id = '', url = '', response_metadata } = await client.auth.test();
  const granted = response_metadata?.scopes ?? NEEDED_SCOPES;
  const missingScopes = NEEDED_SCOPES.filter((scope) => !granted.includes(scope));
  return {
    client,
    account: { team, user, missingScopes },
    teamId: team_id,
    url,
    find: createDirectory(client),
  };
}
