import type { Rich } from '../plan/rich';

/** A draft's body in each form that it can leave in. */
export interface MessageForms {
  html: string;
  mrkdwn: string;
  preview: Rich[];
}
