import type { KnownDraft } from '../../../shared/api/plans';
import type { MessageForms } from '../../../shared/message/types';

export interface DraftProps {
  /** The draft's plan, which in the Outbox is not the one on screen. */
  path: string;
  draft: KnownDraft;
  forms: MessageForms;
}

export interface CautionedDraft extends DraftProps {
  /** From `useCautions`. */
  cautions: string[];
}
