import type { MessageForms } from '../../shared/message/types';
import type { Draft } from '../../shared/plan/types';

export interface DraftProps {
  /** The draft's plan, which in the Outbox is not the one on screen. */
  path: string;
  draft: Draft;
  forms: MessageForms;
}
