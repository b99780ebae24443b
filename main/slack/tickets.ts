import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { DraftAddress, SendConfirmation, SendOutcome } from '../../shared/api/drafts';
import { identityOf } from '../../shared/message/identity';
import { sketchOf } from '../../shared/matching/overlap';
import type { PlanFolder } from '../folder/types';
import type { SlackDraft } from './draft';
import type { SendAttempt } from '../journal/sends';
import { fingerprint, recordOf, repeats } from './journal';
import { conversationLink, messageLink } from './links';
import type { Proposal } from './prepare';
import type { SlackWorkspace } from './workspace';

/** Everything behind one confirmation. It stays in main, so what is posted is what was shown. */
export interface Ticket {
  workspace: SlackWorkspace;
  folder: PlanFolder;
  address: DraftAddress;
  shown: SlackDraft;
  channelId: string;
  confirmation: SendConfirmation;
  /** What the journal will say, from just before the post. */
  attempt: Omit<SendAttempt, 'at'>;
  /** Set by the first Send; any other gets the same outcome. */
  outcome?: Promise<SendOutcome>;
}

export function createTicket(
  origin: Pick<Ticket, 'workspace' | 'folder' | 'address' | 'shown'>,
  { channelId, ...proposal }: Proposal,
  attempts: SendAttempt[],
): Ticket {
  const { workspace, folder, address, shown } = origin;
  const { place, thread } = proposal;
  const id = randomUUID();
  const attempt = {
    id,
    file: join(folder.root, address.path),
    draftId: address.id,
    draft: fingerprint(identityOf(shown.draft, shown.forms)),
    message: fingerprint(`${workspace.teamId} ${place.id} ${thread?.ts ?? ''} ${shown.forms.text}`),
    near: {
      channel: `${workspace.teamId} ${place.id} ${thread?.ts ?? ''}`,
      sketch: sketchOf(shown.draft.body),
    },
    place: place.label,
    link: thread
      ? messageLink(workspace.url, channelId, thread.ts)
      : conversationLink(channelId, workspace.teamId),
    receipt: null,
  };
  const earlier = attempts.filter((other) => repeats(attempt, other)).map(recordOf);
  return { ...origin, channelId, attempt, confirmation: { ...proposal, ticket: id, earlier } };
}
