import { ancestorsOf } from '../../blocks/regions';
import { saysItCameIn } from '../../candidates/drafts/lead-in';
import { isOneOf, unadorned, type Field } from '../../outline/fields';
import { all, NEVER, not, type Sign } from '../sign';
import { has, isCalledDraft, type DraftCase } from './case';

// Mail that came in looks just like a draft. These signs tell the two apart.

const fieldsOf = ({ it }: DraftCase): Field[] => [...it.fields, ...it.inherited];

/** Its headings or its file's name or folder say "Drafts", "Outbox" or the like. */
function isAmongOutgoing({ source, terms, it, heading }: DraftCase): boolean {
  const names = [...source.path.split('/').slice(-2), ...ancestorsOf(it.region).map(({ name }) => name)];
  return heading === 'drafts' || names.some((name) => terms.within(name, 'outgoing', 'reply', 'sentBox'));
}

/** "To: me", or "To: me@example.com". */
function isToOneself(draft: DraftCase): boolean {
  const to = fieldsOf(draft).find((field) => isOneOf(field, 'to'));
  return draft.terms.is(unadorned(to?.value ?? '').replace(/@.*/, ''), 'oneself');
}

/** A mail has a date and a message id only once it has been sent. */
function hasMailHeader(draft: DraftCase): boolean {
  const { source, terms, it } = draft;
  const inFrontMatter = it.region.isIntro ? [...(source.outline.frontMatter?.values.keys() ?? [])] : [];
  const labels = [...fieldsOf(draft).map(({ label }) => label), ...inFrontMatter];
  return labels.some((label) => terms.is(label, 'mailHeader'));
}

function hasSender(draft: DraftCase): boolean {
  const from = fieldsOf(draft).find((field) => isOneOf(field, 'from'));
  return has(draft, 'from') && !draft.terms.is(unadorned(from?.value ?? '').replace(/@.*/, ''), 'oneself');
}

function isInInbox({ source, terms, it }: DraftCase): boolean {
  const isInbox = (name: string): boolean => terms.is(name, 'inbox') || terms.ends(name, 'inbox');
  const folder = source.path.split('/').at(-2) ?? '';
  return [folder, it.region.name, it.region.parent?.name ?? ''].some(isInbox);
}

function cameIn(draft: DraftCase): boolean {
  if (has(draft, 'received') && has(draft, 'from')) return true;
  if (!hasSender(draft)) return has(draft, 'from') && !has(draft, 'to') && !isAmongOutgoing(draft);
  if (!has(draft, 'to') || isToOneself(draft)) return true;
  if (isAmongOutgoing(draft)) return false;
  // Under a title such as "Status email", a date may be the day to send it.
  const isDated = hasMailHeader(draft) && !draft.terms.ends(draft.it.region.name, 'message');
  return !draft.file.isOfMessages || isDated || isInInbox(draft) || isSaidToComeIn(draft);
}

const isSaidToComeIn = ({ terms, lead, it }: DraftCase): boolean =>
  saysItCameIn(terms, lead) ||
  (terms.within(it.region.name, 'mailFrom') && saysItCameIn(terms, it.region.name));

/**
 * Whether nothing in the text's own label says that it is to be sent. Under "Email from Quill", "Reply:" says
 * so.
 */
const isUnclaimed = ({ terms, isHeaded, lead, it }: DraftCase): boolean =>
  !isHeaded &&
  (saysItCameIn(terms, lead) || !terms.within(lead, 'message', 'offering')) &&
  !terms.within(it.region.name, 'reply', 'sendTo');

/**
 * Whether a letter is titled as a draft. An outgoing mail may have a Preview line too, as received mail does.
 */
const isTitledLetter = ({ isGreeted, heading }: DraftCase): boolean =>
  isGreeted && (heading === 'title' || heading === 'drafts');

export const RECEIVED_SIGNS: Sign<DraftCase>[] = [
  { name: 'came in from someone else', weight: NEVER, test: all(not(isCalledDraft), cameIn) },
  {
    name: 'has a label such as Received or Summary',
    weight: -12,
    test: all(
      not(isCalledDraft),
      (draft) => has(draft, 'received') && !has(draft, 'from'),
      not(isTitledLetter),
    ),
  },
  { name: 'is said to come from someone else', weight: -10, test: all(isUnclaimed, isSaidToComeIn) },
  {
    name: 'stands in an inbox, with nothing to say that it is an answer',
    weight: -5,
    test: all(isUnclaimed, not(isSaidToComeIn), not(isAmongOutgoing), isInInbox),
  },
];
