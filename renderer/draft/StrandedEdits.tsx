import { useEffect, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { UnsavedEdit } from '../../shared/api/drafts';
import type { PlanDocument } from '../../shared/api/plans';
import type { Draft } from '../../shared/plan/types';
import { reportError } from '../store';
import { Button, Notice, toast } from '../ui';
import { writeClipboard } from './clipboard';
import { discardEdit, dropEdit, keepEdit, useUnsavedEdits } from './edits';
import { MessagePreview } from './MessagePreview';

/** The draft that the agent moved, retitled or reworded, when only one can be it. */
function successorOf(
  { base, to }: UnsavedEdit,
  drafts: Draft[],
  fresh: PlanDocument['fresh'],
): Draft | undefined {
  const sameBody = drafts.filter((draft) => draft.body === base);
  if (sameBody.length === 1) return sameBody[0];
  const newcomers = drafts.filter((draft) => draft.to === to && fresh[draft.id]);
  return newcomers.length === 1 ? newcomers[0] : undefined;
}

/** Typing whose draft has left the plan: it follows the draft if it can, and is shown here if not. */
export function StrandedEdits({
  document: { path, plan, fresh },
}: {
  document: PlanDocument;
}): ReactElement[] {
  const edits = useUnsavedEdits(useShallow((all) => all.filter((edit) => edit.path === path)));
  const drafts = plan?.drafts ?? [];
  const stranded = edits.filter(({ id }) => !drafts.some((draft) => draft.id === id));

  useEffect(() => {
    const free = drafts.filter(({ id }) => !edits.some((edit) => edit.id === id));
    const edit = stranded.find((each) => successorOf(each, free, fresh));
    const successor = edit && successorOf(edit, free, fresh);
    if (!edit || !successor) return;
    keepEdit({ ...edit, id: successor.id });
    dropEdit(edit);
  });

  const copy = ({ text }: UnsavedEdit): void =>
    void writeClipboard(text).then(() => toast('Copied'), reportError);
  return stranded
    .filter(({ text, base }) => text !== base)
    .map((edit) => (
      <Notice
        key={edit.id}
        tone="warning"
        actions={
          <>
            <Button size="small" onClick={() => copy(edit)}>
              Copy my text
            </Button>
            <Button size="small" onClick={() => discardEdit(edit)}>
              Discard
            </Button>
          </>
        }
      >
        <p>
          The draft {edit.to && `to ${edit.to} `}that you were editing is no longer in this plan. You had
          typed:
        </p>
        <MessagePreview nodes={[edit.text]} />
      </Notice>
    ));
}
