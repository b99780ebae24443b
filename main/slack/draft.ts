import type { DraftAddress } from '../../shared/api/drafts';
import { PlandeckError } from '../../shared/errors';
import type { MessageForms, SlackDestination } from '../../shared/message/types';
import type { Draft } from '../../shared/plan/types';
import type { PlanFolder } from '../folder/types';

export interface SlackDraft {
  draft: Draft;
  forms: MessageForms;
  destination: SlackDestination;
}

/** The draft as the file has it now. */
export async function readSlackDraft(folder: PlanFolder, { path, id }: DraftAddress): Promise<SlackDraft> {
  const { plan, messages } = await folder.read(path);
  const draft = plan?.drafts.find((each) => each.id === id);
  const forms = draft && messages[id];
  if (!draft || !forms) throw new PlandeckError('refused', `That draft is no longer in ${path}.`);
  const { destination } = forms;
  if (destination.kind !== 'slack') {
    throw new PlandeckError('refused', 'The draft names no channel or person in Slack.');
  }
  return { draft, forms, destination };
}
