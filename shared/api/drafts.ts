export interface SlackStatus {
  /** Where the token comes from; null when there is none. The token itself never leaves main. */
  source: 'environment' | 'keychain' | null;
}

export interface DraftCalls {
  'slack.status'(request: null): SlackStatus;
}

export interface DraftEvents {
  'slack.changed': null;
}
