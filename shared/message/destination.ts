import type { Contract } from '../contract/types';
import type { Draft } from '../plan/types';
import { slackNames } from './slack-names';
import type { Destination, SlackDestination } from './types';

type Routing = Pick<Draft, 'to' | 'cc' | 'subject' | 'thread'>;

const ADDRESS = /[\p{L}\p{N}][\p{L}\p{N}._%+'-]{0,63}@[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)+/gu;
const PERMALINK =
  /https:\/\/(?:[\w-]+\.)*slack\.com\/(?:archives|client\/[TE]\w+)\/([CGD][A-Z0-9]+)[^\s<>|)]*/;
const ANY_LINK = /https?:\/\/\S+/g;
const TS = /(?<![\d.])(\d{10}\.\d{6})(?!\d)|\bp(\d{10})(\d{6})\b/;
const THREAD_WORD = /(?<![#@\w-])(?:thread|hilo|fil de discussion)(?![\w-])|スレッド|스레드/i;
const NO_THREAD =
  /^(?:none|no|n\/a|new|[-—–]+)$|\b(?:new (?:thread|message|post)|top[- ]level|not? (?:a |in )?thread)/i;

const OTHER_SERVICE =
  /(?<![#@\w-])(?:linkedin|twitter|whatsapp|telegram|discord|sms|imessage|(?:ms|microsoft) teams|(?:on|via) (?:x|teams|signal|github))(?![\w-])/i;

function withRoute(recipient: string, routes: Contract['routes'] = {}): string {
  const [, name = '', remark = ''] = /^(.*?)(\s+(?:[·—–(]|- ).*)?$/s.exec(recipient.trim()) ?? [];
  const route = Object.entries(routes).find(([key]) => key.toLowerCase() === name.toLowerCase());
  return route ? route[1] + remark : recipient;
}

function addresses(text: string): string[] {
  return [...new Set(text.replace(ANY_LINK, '').match(ADDRESS))];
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
    (thread !== '' && !NO_THREAD.test(thread)) || (THREAD_WORD.test(to) && !NO_THREAD.test(to));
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
  const [named = '', copied = ''] = to.split(/\bcc\b/i);
  const saysSlack = /\b(?:slack|DM)\b/i.test(to.replace(ADDRESS, ''));
  const surelySlack = slack.names.some(({ type }) => type !== 'either');
  const isMail = addresses(named).length > 0 || draft.subject !== null || /\be-?mail\b/i.test(to);
  if (isMail && !saysSlack && !(surelySlack && (addresses(named).length === 0 || /^[#@]/.test(to)))) {
    const cc = addresses(`${copied} ${withRoute(draft.cc ?? '', contract.routes)}`);
    return { kind: 'mail', to: addresses(named), cc };
  }
  const isElsewhere = OTHER_SERVICE.test(to) && !/^#|\bslack\b/i.test(to);
  return slack.names.length > 0 && !isElsewhere ? slack : { kind: 'none' };
}
