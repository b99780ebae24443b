import type { Contract } from '../contract/types';
import { memoize } from '../memo';
import type { Draft } from '../plan/types';
import { destinationOf } from './destination';
import { dialectOf } from './dialect';
import { toHtml } from './html';
import { toMrkdwn } from './mrkdwn';
import { readMessage } from './tree';
import type { Destination, MessageElement, MessageForms } from './types';

const REMEMBERED_CHARACTERS = 200_000;
/** A fence that names a programming language holds code, not a message. */
const CODE_FENCE = /^ *(?:`{3,}|~{3,})(?!te?xt|plain|md|markdown|slack|mrkdwn|e?mail)\w/m;

function createForms([body, block, destination]: [string, string | null, Destination]): MessageForms {
  const read = (text: string): MessageElement[] => readMessage(text, dialectOf(text, destination));
  const readBlock = (text: string): MessageElement[] =>
    CODE_FENCE.test(body.replace(text, '')) ? [{ tag: 'pre', children: [text] }] : read(text);
  const preview = read(body);
  return {
    html: toHtml(preview),
    mrkdwn: toMrkdwn(preview),
    preview,
    blockHtml: block === null ? null : toHtml(readBlock(block)),
    destination,
  };
}

/** Most rewrites of a plan leave its drafts as they were. */
const rememberedForms = memoize((key) => createForms(JSON.parse(key)), REMEMBERED_CHARACTERS);

export function messageForms(draft: Draft, contract: Contract): MessageForms {
  return rememberedForms(JSON.stringify([draft.body, draft.block, destinationOf(draft, contract)]));
}
