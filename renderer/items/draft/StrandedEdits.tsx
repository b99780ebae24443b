import { useLayoutEffect, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { UnsavedEdit } from '../../../shared/api/typing';
import type { PlanDocument } from '../../../shared/api/plans';
import type { Draft } from '../../../shared/plan/types';
import { StrandedWords } from '../parts/StrandedTyping';
import { reportError } from '../../base/store';
import { focusField, isActiveField } from '../../base/store/caret';
import { Button, toast } from '../../base/ui';
import { writeClipboard } from '../../base/ui/clipboard';
import { discardEdit, edits, fieldOf } from './edits';

/** Finds the draft that the agent moved, retitled or reworded, if only one draft fits. */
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
  const here = edits.useAll(useShallow((all) => all.filter((edit) => edit.path === path)));
  const drafts = plan?.drafts ?? [];
  const stranded = here.filter(({ id }) => !drafts.some((draft) => draft.id === id));

  useLayoutEffect(() => {
    const free = drafts.filter(({ id }) => !here.some((edit) => edit.id === id));
    const edit = stranded.find((each) => successorOf(each, free, fresh));
    const successor = edit && successorOf(edit, free, fresh);
    if (!edit || !successor) return;
    const followed = { ...edit, id: successor.id };
    if (isActiveField(fieldOf(edit))) focusField(fieldOf(followed));
    edits.keep(followed);
    edits.drop(edit);
  });

  const copy = ({ text }: UnsavedEdit): void =>
    void writeClipboard(text).then(() => toast('Copied'), reportError);
  return stranded
    .filter(({ text, base }) => text !== base)
    .map((edit) => (
      <StrandedWords
        key={edit.id}
        field={fieldOf(edit)}
        text={edit.text}
        onChange={(text) => edits.keep({ ...edit, text })}
        onDiscard={() => discardEdit(edit)}
        action={
          <Button size="small" onClick={() => copy(edit)}>
            Copy my text
          </Button>
        }
      >
        The draft {edit.to && `to ${edit.to} `}that you were editing is no longer in this plan. You had typed:
      </StrandedWords>
    ));
}
