import { keyOfField, type TypingField, type Typing } from '../../../shared/api/typing';
import { call } from '../bridge';
import { focusField } from './caret';
import { keptList } from './kept';
import { recordStep } from './undo';

export const typing = keptList<TypingField, Typing>({
  keyOf: keyOfField,
  list: (folder) => call('typing.list', null, folder),
  keep: (typed) => call('typing.keep', typed),
  drop: (field) => call('typing.drop', field),
});

export function setTypedText(field: TypingField, text: string): void {
  typing.keep({ ...field, text, isShelved: false });
}

/** Opens the field and gives it the focus. Without `text`, it holds what it held before. */
export function openField(field: TypingField, text = typing.find(field)?.text ?? ''): void {
  setTypedText(field, text);
  focusField(field);
}

/** Opens a field on words that the plan has, unless an earlier edit of them is still unsaved. */
export function editField(field: TypingField, current: string): void {
  openField(field, typing.find(field)?.text ?? current);
}

/** Closes the field. Its words, if it has any, are kept for the next time that it opens. */
export function shelveField(field: TypingField, text = typing.find(field)?.text): void {
  if (text?.trim()) typing.keep({ ...field, text, isShelved: true });
  else if (typing.find(field)) typing.drop(field);
}

export function discardTyping(typed: Typing): void {
  const drop = (): void => typing.drop(typed);
  drop();
  const label = `Discarded your unsaved ${typed.purpose}`;
  void recordStep({ label, path: typed.path, undo: () => typing.keep(typed), redo: drop });
}
