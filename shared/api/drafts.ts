export interface DraftCalls {
  'slack.status'(request: null): { connected: boolean };
}

export interface DraftEvents {
  'slack.changed': null;
}
