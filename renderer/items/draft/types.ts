import type { KnownDraft } from '../../../shared/api/plans';
import type { MessageForms } from '../../../shared/message/types';

export interface DraftProps {
  /** The draft's plan, which may be in any followed folder. */
  path: string;
  draft: KnownDraft;
  forms: MessageForms;
}

export interface CautionedDraft extends DraftProps {
  /** From `useCautions`. */
  cautions: string[];
}
