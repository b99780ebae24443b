import type { Term } from '../contract/language';
import { termsOf } from '../contract/terms';
import type { Contract } from '../contract/types';
import type { DraftFacts } from '../plan/types';
import { readAddresses, withoutAddresses, type AddressReading } from './addresses';
import { slackNames } from './slack-names';
import type { Destination, SlackDestination } from './types';

type Routing = Pick<DraftFacts, 'to' | 'cc' | 'bcc' | 'subject' | 'thread'>;

const ROLES = ['to', 'cc', 'bcc'] as const;
const PERMALINK =
  /https:\/\/(?:[\w-]+\.)*slack\.com\/(?:archives|client\/[TE]\w+)\/([CGD][A-Z0-9]+)[^\s<>|)]*/;
const ANY_LINK = /https?:\/\/\S+/g;
const TS = /(?<![\d.])(\d{10}\.\d{6})(?!\d)|\bp(\d{10})(\d{6})\b/;

/** The words of a recipient line, without the channels, handles, addresses and links in it. */
const wordsOf = (line: string): string => line.replace(ANY_LINK, ' ').replace(/\S*[#@][\w.-]*/g, ' ');

const says = (line: string, ...terms: Term[]): boolean => termsOf().within(wordsOf(line), ...terms);

const deniesThread = (line: string): boolean =>
  /^[-—–]+$/.test(line) || termsOf().is(line, 'without') || says(line, 'noThread');

function withRoute(recipient: string, routes: Contract['routes'] = {}): string {
  const [, name = '', remark = ''] = /^(.*?)(\s+(?:[·—–(]|- ).*)?$/s.exec(recipient.trim()) ?? [];
  const route = Object.entries(routes).find(([key]) => key.toLowerCase() === name.toLowerCase());
  return route ? route[1] + remark : recipient;
}

export function recipientsOf(draft: Routing, { routes }: Contract): AddressReading {
  const lines = ROLES.map((role) => readAddresses(withRoute(draft[role] ?? '', routes), role));
  const all = (key: keyof AddressReading): string[] => [...new Set(lines.flatMap((line) => line[key]))];
  return { to: all('to'), cc: all('cc'), bcc: all('bcc'), unsure: all('unsure') };
}

/** In a link to a reply, `thread_ts` is the parent, which is what Slack wants. */
function threadTsIn(text: string): string | null {
  const [, dotted, seconds, fraction] = TS.exec(/thread_ts=[\d.]+/.exec(text)?.[0] ?? text) ?? [];
  return dotted ?? (seconds ? `${seconds}.${fraction}` : null);
}

/** Reads a recipient and a thread as they are written in a draft, or typed into the Send dialog. */
export function slackDestination(to: string, thread: string): SlackDestination {
  const both = `${thread} ${to}`;
  const [permalink = null, id] = PERMALINK.exec(both) ?? [];
  const threadTs = threadTsIn(both);
  const speaksOfThread =
    (thread !== '' && !deniesThread(thread)) || (says(to, 'inThread') && !deniesThread(to));
  const written = to || (/[#@]/.test(thread) ? thread : '');
  return {
    kind: 'slack',
    names: id ? [{ type: 'id', id }] : slackNames(written.replace(ANY_LINK, '')),
    threadTs,
    threadUnknown: speaksOfThread && threadTs === null,
    permalink,
  };
}

export function destinationOf(draft: Routing, contract: Contract): Destination {
  const to = withRoute(draft.to ?? '', contract.routes);
  const slack = slackDestination(to, draft.thread ?? '');
  const { to: named, cc, bcc, unsure } = recipientsOf(draft, contract);
  const saysSlack = /\bslack\b/i.test(withoutAddresses(to)) || says(to, 'direct');
  const surelySlack = slack.names.some(({ type }) => type !== 'either');
  const hasAddress = [named, cc, bcc, unsure].some((addresses) => addresses.length > 0);
  const isMail = hasAddress || draft.subject !== null || says(to, 'mail');
  if (isMail && !saysSlack && !(surelySlack && (named.length === 0 || /^[#@]/.test(to)))) {
    return { kind: 'mail', to: named, cc, bcc };
  }
  const isElsewhere = says(to, 'otherService') && !/^#|\bslack\b/i.test(to);
  return slack.names.length > 0 && !isElsewhere ? slack : { kind: 'none' };
}

/**
 * Reports when To names one conversation and the thread's link another. Only ids are compared here; Send
 * checks a name such as #pottery with Slack.
 */
export function channelAgainstLink(
  draft: Routing,
  { routes }: Contract,
): { named: string; linked: string } | null {
  const [, linked] = PERMALINK.exec(draft.thread ?? '') ?? [];
  const { names } = slackDestination(withRoute(draft.to ?? '', routes), '');
  const ids = names.flatMap((name) => (name.type === 'id' && /^[CG]/.test(name.id) ? name.id : []));
  return linked && ids[0] && !ids.includes(linked) ? { named: ids[0], linked } : null;
}
