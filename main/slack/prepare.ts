import type { SendAnswers, SendConfirmation, SendStep, SlackPlace } from '../../shared/api/drafts';
import { PlandeckError } from '../../shared/errors';
import { slackDestination } from '../../shared/message/destination';
import { unescapeMarkup } from '../../shared/message/escape';
import type { SlackDestination } from '../../shared/message/types';
import { addressMessage } from './audience';
import type { SlackDraft } from './draft';
import { conversationId, placesFor, threadAt } from './places';
import type { SlackWorkspace } from './workspace';

/** Slack cuts a message at the first length, and may split it at the second. */
const LONGEST = 40_000;
const LONGEST_WHOLE = 4000;
const OPENING_LENGTH = 120;

/** All of a confirmation that comes from the draft and from Slack. */
export type Proposal = Omit<SendConfirmation, 'ticket' | 'earlier'> & { channelId: string };
type Question = Exclude<SendStep, SendConfirmation>;

const count = (number: number): string => number.toLocaleString('en');

function checkLength(text: string): void {
  if (text.trim() === '') throw new PlandeckError('refused', 'The draft is empty.');
  if (text.length <= LONGEST) return;
  const sizes = `${count(text.length)} characters, and Slack takes ${count(LONGEST)}`;
  throw new PlandeckError(
    'refused',
    `The message is too long: it has ${sizes}. Shorten it, or send it in parts.`,
  );
}

async function findThread(
  workspace: SlackWorkspace,
  place: SlackPlace,
  destination: SlackDestination,
  typed: string | undefined,
): Promise<Question | Pick<Proposal, 'thread' | 'channelId'>> {
  const ask = (problem: string | null): Question => ({ step: 'thread', place, problem });
  const { threadTs, threadUnknown, permalink } =
    typed === undefined ? destination : slackDestination('', typed);
  if (threadTs === null && typed) return ask('That is not a link to a Slack message.');
  if (threadTs === null) return threadUnknown ? ask(null) : { thread: null, channelId: place.id };
  const channelId = await conversationId(workspace, place);
  const isElsewhere = permalink !== null && !permalink.includes(`/${channelId}/`);
  const found = isElsewhere ? null : await threadAt(workspace, channelId, threadTs);
  if (!found) return ask(`${place.label} has no such thread (${threadTs}).`);
  const opening = found.opening && unescapeMarkup(found.opening).replace(/\s+/g, ' ');
  const brief = opening && opening.length > OPENING_LENGTH ? `${opening.slice(0, OPENING_LENGTH)}…` : opening;
  return { thread: { ts: found.ts, opening: brief }, channelId };
}

/** Works out where the draft would go and what it would say, or the next thing to ask the user. Posts nothing. */
export async function propose(
  workspace: SlackWorkspace,
  { draft, forms, destination }: SlackDraft,
  answers: SendAnswers,
): Promise<Question | Proposal> {
  if (draft.state !== 'ready') throw new PlandeckError('refused', `The draft is marked as ${draft.state}.`);
  checkLength(forms.mrkdwn);
  const choices = await placesFor(workspace, destination.names, 'needed');
  const place = choices.length === 1 ? choices[0] : choices.find(({ id }) => id === answers.placeId);
  if (!place) return { step: 'place', choices };
  const where = await findThread(workspace, place, destination, answers.thread);
  if ('step' in where) return where;
  const { unknownNames, ...message } = await addressMessage(workspace, forms.mrkdwn, answers.notify ?? {});
  checkLength(message.text);

  const { team, user: sender, isBot = false } = workspace.account;
  const [named] = slackDestination(draft.to ?? '', '').names;
  const isOtherChannel =
    named?.type === 'channel' && place.label.toLowerCase() !== `#${named.name.toLowerCase()}`;
  const warnings = [
    destination.permalink !== null &&
      isOtherChannel &&
      `To names #${named.name}, but the thread's link leads to ${place.label}, and the link decides.`,
    isBot && `The token is a bot’s, so the message comes from the app ${sender}, and not from you.`,
    message.text.length > LONGEST_WHOLE &&
      `Slack may split a message of over ${count(LONGEST_WHOLE)} characters.`,
    where.thread?.opening === null &&
      'The thread could not be checked: Slack is busy, or the token may not read messages.',
    unknownNames.length > 0 &&
      `Slack has not listed its people yet, so ${unknownNames.join(', ')} will stay text and notify nobody.`,
    draft.subject !== null && 'The subject is not part of the message.',
    draft.cc !== null && `Nothing goes to ${draft.cc}: Slack has no Cc.`,
    draft.bcc !== null && `Nothing goes to ${draft.bcc}: Slack has no Bcc.`,
  ].filter((warning) => typeof warning === 'string');
  const notified = [...new Set([...(place.label.startsWith('@') ? [place.label] : []), ...message.notified])];
  return { step: 'confirm', rev: draft.rev, team, sender, place, ...where, ...message, notified, warnings };
}
