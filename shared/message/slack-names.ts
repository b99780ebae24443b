import { termsOf } from '../contract/terms';
import type { SlackName } from './types';

const ID = /<[#@]([CGDUW][A-Z0-9]+)[|>]|(?<![\w/=-])((?=[A-Z]*\d)[CGDUW][A-Z0-9]{8,12})\b/g;
const CHANNEL = /(?<![\w&/])[#＃](?!\d+(?![\p{L}\p{N}_-]))([\p{L}\p{N}][\p{L}\p{N}_-]*)/gu;
/** A handle, and any capitalised words after it: "@Sam Chen". */
const PERSON =
  /(?<![\w.])[@＠]([\p{L}\p{N}](?:[\p{L}\p{N}._'-]*[\p{L}\p{N}])?(?: (?!DM\b|Slack\b)\p{Lu}[\p{L}'-]*)*)/gu;
/** What ends the recipient and begins a remark about it. */
const REMARK = /\s*(?:[·•—–→(（;]|\s[-|/]\s|,?\s+b?cc\b)\s*/i;
const DIRECT_WORDS = termsOf().pattern('direct');
const DIRECT = new RegExp(String.raw`(?<!\w)(?:${DIRECT_WORDS})(?!\w)`, 'i');
/** The words around a bare name that only say how to reach it, as in "DM to Sam" or "the design channel". */
const FILLER = new RegExp(
  String.raw`(?<!\w)(?:(?:via|on|in|as an?) )?(?:slack|${DIRECT_WORDS})(?!\w)(?: (?:to|with)\b)?:?|^the | channel$`,
  'gi',
);

function signedNames(text: string): SlackName[] {
  const found = (pattern: RegExp, type: 'channel' | 'person'): SlackName[] =>
    [...text.matchAll(pattern)].map(([, name = '']) => ({ type, name: name.replace(/'s$/, '') }));
  const channels = found(CHANNEL, 'channel');
  const people = found(PERSON, 'person');
  // "Reply to @sam in #eng" goes to the channel, and "DM @sam about #eng" to the person.
  if (people.length > 0 && DIRECT.test(text)) return people;
  return /\b(?:in|on) [#＃]/.test(text) ? channels : [...channels, ...people];
}

function ids(text: string): SlackName[] {
  return [...text.matchAll(ID)].map(([, token, bare]) => ({ type: 'id', id: token ?? bare ?? '' }));
}

/** The conversations that a recipient line names. Names in a remark count only when there is no other. */
export function slackNames(recipient: string): SlackName[] {
  const [head = ''] = recipient.split(REMARK);
  if (ids(head).length > 0) return ids(head);
  const signed = signedNames(head);
  // An id in brackets straight after a name is that name's: "#eng (C012AB3CD)".
  const own = ids(/^\s*\([^\s)]+\)/.exec(recipient.slice(head.length))?.[0] ?? '');
  if (own.length > 0 && signed.length < 2) return own;
  if (signed.length > 0) return signed;
  const elsewhere = ids(recipient).length > 0 ? ids(recipient) : signedNames(recipient);
  if (elsewhere.length > 0) return elsewhere;
  const name = recipient
    .split(REMARK)
    .map((part) => part.replace(FILLER, '').replace(/[)）]/, '').trim())
    .find(Boolean);
  return name ? [{ type: DIRECT.test(recipient) ? 'person' : 'either', name }] : [];
}
