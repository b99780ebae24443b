import type { Contract } from '../contract/types';
import { memoize } from '../memo';
import type { DraftFacts } from '../plan/types';
import { withoutAsides } from './asides';
import { cautionsFor } from './cautions';
import { channelAgainstLink, destinationOf, recipientsOf } from './destination';
import { dialectOf } from './markup';
import { toHtml } from './html';
import { toMrkdwn } from './mrkdwn';
import { literalMarksIn } from './mrkdwn-inline';
import { outgoing } from './outgoing';
import { referencesOf, withInlineLinks } from './references';
import { readMessage } from './tree';
import type { MessageElement, MessageForms } from './types';

const REMEMBERED_CHARACTERS = 200_000;
/** A fence that names a programming language holds code, not a message. */
const CODE_FENCE = /^ *(?:`{3,}|~{3,})(?!te?xt|plain|md|markdown|slack|mrkdwn|e?mail)\w/m;

type Source = Pick<
  DraftFacts,
  'to' | 'cc' | 'bcc' | 'subject' | 'thread' | 'body' | 'block' | 'whole' | 'hold' | 'doubts'
>;

function createForms([source, contract, references]: [Source, Contract, [string, string][]]): MessageForms {
  const draft = outgoing(source);
  const destination = destinationOf(draft, contract);
  const read = (text: string): MessageElement[] =>
    readMessage(withInlineLinks(text, new Map(references)), dialectOf(text, destination));
  const { block } = source;
  const isCode = block !== null && CODE_FENCE.test(source.body.replace(block, ''));
  const blockText = block === null || isCode ? block : withoutAsides(block).text;
  const wholeText = source.whole ? withoutAsides(source.whole).text : null;
  const preview = read(draft.body);
  return {
    text: draft.body,
    subject: draft.subject,
    html: toHtml(preview),
    mrkdwn: toMrkdwn(preview),
    preview,
    blockText,
    blockHtml:
      blockText === null ? null : toHtml(isCode ? [{ tag: 'pre', children: [blockText] }] : read(blockText)),
    wholeText,
    wholeHtml: wholeText === null ? null : toHtml(read(wholeText)),
    destination,
    leftOut: draft.leftOut,
    cautions: cautionsFor(draft, {
      unsureAddresses: destination.kind === 'mail' ? recipientsOf(draft, contract).unsure : [],
      otherChannel: destination.kind === 'slack' ? channelAgainstLink(draft, contract) : null,
      literalMarks: destination.kind === 'mail' ? [] : literalMarksIn(preview),
    }),
  };
}

/** Most rewrites of a plan leave its drafts as they were. */
const rememberedForms = memoize((key) => createForms(JSON.parse(key)), REMEMBERED_CHARACTERS);

/** `planText` may define the draft's reference links. */
export function messageForms(draft: DraftFacts, { routes }: Contract, planText = ''): MessageForms {
  const { to, cc, bcc, subject, thread, body, block, whole, hold, doubts: placed = [] } = draft;
  // A draft that only moves keeps its forms.
  const doubts = placed.map((doubt) => ({ ...doubt, first: 0, last: 0 }));
  const source: Source = { to, cc, bcc, subject, thread, body, block, whole, hold, doubts };
  return rememberedForms(JSON.stringify([source, { routes }, referencesOf(whole ?? body, planText)]));
}
