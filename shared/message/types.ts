import type { Rich, RichElement } from '../plan/rich';

/** A draft's body in each form that it can leave in, and where it is going. */
export interface MessageForms {
  /** The body as written, less what is `leftOut`. Nothing may leave from `Draft.body`. */
  text: string;
  subject: string | null;
  html: string;
  mrkdwn: string;
  preview: Rich[];
  /** `Draft.block`, without what is left out. */
  blockText: string | null;
  blockHtml: string | null;
  /** `Draft.whole`, without what is left out. */
  wholeText: string | null;
  wholeHtml: string | null;
  destination: Destination;
  /** Comments and block ids, as written. */
  leftOut: string[];
  /** What to know before it leaves, a sentence each. */
  cautions: string[];
}

/** A conversation as a draft names it: by id, or by a name that may be a channel's, a person's or either. */
export type SlackName = { type: 'id'; id: string } | { type: 'channel' | 'person' | 'either'; name: string };

export interface SlackDestination {
  kind: 'slack';
  /** More than one is a question for the user. */
  names: SlackName[];
  threadTs: string | null;
  /** The draft speaks of a thread, but gives neither its link nor its ts. */
  threadUnknown: boolean;
  permalink: string | null;
}

export interface Recipients {
  to: string[];
  cc: string[];
  bcc: string[];
}

export interface MailDestination extends Recipients {
  kind: 'mail';
}

export type Destination = SlackDestination | MailDestination | { kind: 'none' };

export type MessageNode = string | MessageElement;

/** Rich text, with what Slack's markup needs besides. */
export interface MessageElement extends RichElement {
  children: MessageNode[];
  /** A block with no blank line above it. */
  tight?: boolean;
  /** A link that was written as a bare address. */
  bare?: boolean;
  /** What stands between the angle brackets of a real mention: `@U012AB3CD`, `!here`. */
  slack?: string;
}
