/** The token itself never leaves main. */
export interface SlackStatus {
  /** Where the token comes from; null when there is none. */
  source: 'environment' | 'keychain' | null;
}

export interface SlackAccount {
  team: string;
  user: string;
  missingScopes: string[];
  /** The token is an app's own, so messages would not come from the user. */
  isBot?: true;
}

/** A long list that Slack's rate limit is holding up, and how many of its entries have been read. */
export interface SlackWait {
  list: 'channels' | 'people';
  read: number;
}

/** A channel or a person. */
export interface SlackPlace {
  id: string;
  /** "#releases", "@Sam Chen". */
  label: string;
  /** What tells it from others of the same name: "Private channel · 12 members". */
  detail: string;
}

/** What the send journal knows of one attempt. */
export interface SendRecord {
  id: string;
  state: 'sending' | 'sent' | 'unsure';
  at: string;
  place: string;
  /** A link to the message, or else to its conversation. */
  link: string;
  receipt: { ts: string; permalink: string | null } | null;
}

export interface DraftAddress {
  path: string;
  id: string;
}

export interface ShownDraft {
  id: string;
  /** From `identityOf`. */
  identity: string;
}

/** What the user has answered so far in the Send dialog. */
export interface SendAnswers {
  placeId?: string;
  /** A link to the thread, or empty for a new message. */
  thread?: string;
  /** The user id to notify for a name that is only text, such as "@sam". */
  notify?: Record<string, string>;
}

export interface SendConfirmation {
  step: 'confirm';
  /** Stands for exactly this text and destination, and posts at most once. */
  ticket: string;
  /** The draft's `rev` that it was made from. */
  rev: string;
  team: string;
  sender: string;
  place: SlackPlace;
  /** `opening` is null when the thread could not be read. */
  thread: { ts: string; opening: string | null } | null;
  text: string;
  notified: string[];
  broadcasts: string[];
  writtenNames: { name: string; people: SlackPlace[] }[];
  earlier: SendRecord[];
  warnings: string[];
}

export type SendStep =
  | { step: 'place'; choices: SlackPlace[] }
  | { step: 'thread'; place: SlackPlace; problem: string | null }
  | SendConfirmation;

export type SendOutcome =
  | { outcome: 'sent'; record: SendRecord; markProblem: string | null }
  | { outcome: 'unsure'; record: SendRecord; reason: string }
  /** Surely not posted: it could not be, or the confirmation no longer holds. */
  | { outcome: 'failed' | 'stale'; reason: string };

/** More than one link is a question for the user. */
export interface OpenLinks {
  links: { url: string; label: string; detail: string }[];
  /** Why the links fall short of the draft's destination. */
  shortfall: string | null;
}

export interface DraftCalls {
  'slack.status'(request: null): SlackStatus;
  /** Whether a keychain would really protect a token. Asking may make the system prompt the user. */
  'slack.canStoreToken'(request: null): boolean;
  /** Takes the token from the clipboard, tests it, and stores it in the keychain. */
  'slack.connect'(request: null): SlackAccount;
  'slack.disconnect'(request: null): null;
  'slack.test'(request: null): SlackAccount;
  'slack.links'(request: DraftAddress): OpenLinks;
  'slack.prepare'(request: DraftAddress & { answers: SendAnswers }): SendStep;
  'slack.send'(request: { ticket: string; allowBroadcast: boolean; allowRepeat: boolean }): SendOutcome;
  /** The last attempt for each draft, by id. It asks about what is on screen, as the file may be in mid-rewrite. */
  'slack.sends'(request: { path: string; drafts: ShownDraft[] }): Record<string, SendRecord | null>;
  /** The user has checked, and an unsure message did not arrive. */
  'slack.notSent'(request: { recordId: string }): null;
}

export interface DraftEvents {
  /** The token or the send journal changed. */
  'slack.changed': null;
  'slack.waiting': SlackWait;
}
