import type { Contract } from '../contract/types';
import type { Draft } from '../plan/types';
import { destinationOf } from './destination';
import { dialectOf } from './dialect';
import { toHtml } from './html';
import { toMrkdwn } from './mrkdwn';
import { readMessage } from './tree';
import type { Destination, MessageElement, MessageForms } from './types';

const REMEMBERED = 500;
/** A fence that names a programming language holds code, not a message. */
const CODE_FENCE = /^ *(?:`{3,}|~{3,})(?!te?xt|plain|md|markdown|slack|mrkdwn|e?mail)\w/m;

const remembered = new Map<string, MessageForms>();

function createForms({ body, block }: Draft, destination: Destination): MessageForms {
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

/** Remembers recent drafts, since most rewrites of a plan leave them as they were. */
export function messageForms(draft: Draft, contract: Contract): MessageForms {
  const destination = destinationOf(draft, contract);
  const key = JSON.stringify([draft.body, draft.block, destination]);
  const forms = remembered.get(key) ?? createForms(draft, destination);
  if (remembered.size >= REMEMBERED) remembered.clear();
  remembered.set(key, forms);
  return forms;
}
