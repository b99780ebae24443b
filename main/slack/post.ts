import { isDeepStrictEqual } from 'node:util';
import type { SendOutcome } from '../../shared/api/drafts';
import { messageOf } from '../../shared/errors';
import type { ServiceContext } from '../service';
import { readSlackDraft } from './draft';
import { failureOf, type Failure } from './failures';
import { type SendAttempt, changeAttempts } from '../journal/sends';
import { recordOf, repeats, underWay } from './journal';
import { messageLink } from './links';
import { ifPrompt } from './optional';
import type { Ticket } from './tickets';

type Context = Pick<ServiceContext, 'home' | 'emit'>;

interface Posted {
  channel: string;
  ts: string;
}

class StaleConfirmation extends Error {}

async function checkUnchanged({ folder, address, shown }: Ticket): Promise<void> {
  const { draft, forms } = await readSlackDraft(folder, address).catch((error: unknown) => {
    throw new StaleConfirmation(messageOf(error));
  });
  if (draft.state !== 'ready')
    throw new StaleConfirmation(`The draft has since been marked as ${draft.state}.`);
  // The forms are compared too, since `rev` does not cover the thread or what a route resolves to.
  if (draft.rev !== shown.draft.rev || !isDeepStrictEqual(forms, shown.forms)) {
    throw new StaleConfirmation('The draft changed while this was open.');
  }
}

/** Checking and recording are one step under the journal's lock, so of two windows only one gets through. */
function claim(home: string, attempt: SendAttempt, { confirmation }: Ticket): Promise<void> {
  return changeAttempts(home, (attempts) => {
    const isUnseen = (earlier: SendAttempt): boolean =>
      !confirmation.earlier.some(({ id, receipt }) => id === earlier.id && !receipt === !earlier.receipt);
    if (attempts.some((earlier) => repeats(attempt, earlier) && isUnseen(earlier))) {
      throw new StaleConfirmation('Another window has just sent this draft, or is sending it.');
    }
    return [...attempts, attempt];
  });
}

/** A journal that cannot be updated goes on saying "may have been sent", which errs on the safe side. */
function settle(home: string, id: string, settled: SendAttempt | null): Promise<void> {
  const replace = (attempts: SendAttempt[]): SendAttempt[] => [
    ...attempts.filter((attempt) => attempt.id !== id),
    ...(settled ? [settled] : []),
  ];
  return changeAttempts(home, replace).catch(() => undefined);
}

/** From here on the message is in Slack, and no fault may say otherwise. */
async function recordSent(
  home: string,
  ticket: Ticket,
  attempt: SendAttempt,
  { channel, ts }: Posted,
): Promise<SendOutcome> {
  const { workspace, folder, address, shown } = ticket;
  await settle(home, attempt.id, { ...attempt, receipt: { ts, permalink: null } });
  const linked = await ifPrompt(workspace.client.chat.getPermalink({ channel, message_ts: ts }));
  const receipt = { ts, permalink: linked?.permalink ?? messageLink(workspace.url, channel, ts) };
  const sent = { ...attempt, receipt };
  await settle(home, attempt.id, sent);
  const markProblem = await folder
    .act(address.path, { type: 'sent', id: address.id, seen: shown.draft.rev, receipt })
    .then(() => null, messageOf);
  return { outcome: 'sent', record: recordOf(sent), markProblem };
}

async function postMessage({ workspace, channelId, confirmation }: Ticket): Promise<Posted | Failure> {
  const { text, thread } = confirmation;
  try {
    const answer = await workspace.client.chat.postMessage({
      channel: channelId,
      text,
      thread_ts: thread?.ts,
    });
    const { ts, channel = channelId } = answer;
    return ts ? { ts, channel } : { message: 'Slack did not confirm the message.', unsure: true };
  } catch (error) {
    return failureOf(error);
  }
}

async function deliver(home: string, ticket: Ticket, attempt: SendAttempt): Promise<SendOutcome> {
  const answer = await postMessage(ticket);
  if ('ts' in answer) return recordSent(home, ticket, attempt, answer);
  const reason = answer.message;
  if (answer.unsure) return { outcome: 'unsure', record: { ...recordOf(attempt), state: 'unsure' }, reason };
  await settle(home, attempt.id, null);
  return { outcome: 'failed', reason };
}

/** Posts a message once, after recording the attempt on disk. */
export async function post({ home, emit }: Context, ticket: Ticket): Promise<SendOutcome> {
  const attempt = { ...ticket.attempt, at: new Date().toISOString() };
  try {
    await checkUnchanged(ticket);
    await claim(home, attempt, ticket);
  } catch (error) {
    return { outcome: error instanceof StaleConfirmation ? 'stale' : 'failed', reason: messageOf(error) };
  }
  underWay.add(attempt.id);
  emit('slack.changed', null);
  try {
    return await deliver(home, ticket, attempt);
  } finally {
    underWay.delete(attempt.id);
    emit('slack.changed', null);
  }
}
