import type { DraftAddress } from '../../../shared/api/drafts';
import { keyOfDraft, type TypingField, type UnsavedEdit } from '../../../shared/api/typing';
import type { Draft } from '../../../shared/plan/types';
import { call } from '../../base/bridge';
import { recordStep } from '../../base/store';
import { focusField } from '../../base/store/caret';
import { keptList } from '../../base/store/kept';
import { shelveField, typing } from '../../base/store/typing';

export const edits = keptList<DraftAddress, UnsavedEdit>({
  keyOf: keyOfDraft,
  list: (folder) => call('draft.edits', null, folder),
  keep: (edit) => call('draft.keepEdit', edit),
  drop: (address) => call('draft.dropEdit', address),
});

export const fieldOf = ({ path, id }: DraftAddress): TypingField => ({ path, itemId: id, purpose: 'edit' });

export function openEditor(path: string, { id, to, body }: Draft): void {
  edits.keep({ path, id, to, base: body, text: body });
  focusField(fieldOf({ path, id }));
}

/** Discards an edit. Undo brings it back, and so does the draft's editor on any later day. */
export function discardEdit(edit: UnsavedEdit): void {
  if (edit.text === edit.base) return edits.drop(edit);
  function discard(): void {
    shelveField(fieldOf(edit), edit.text);
    edits.drop(edit);
  }
  function bringBack(): void {
    edits.keep(edit);
    typing.drop(fieldOf(edit));
  }
  discard();
  void recordStep({ label: 'Discarded your edit', path: edit.path, undo: bringBack, redo: discard });
}
