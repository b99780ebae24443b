import type { TypingField } from '../../../shared/api/typing';
import { ON_PASSAGE, type AddressField, type Intent, type Target } from '../../../shared/patch/types';
import type { Item } from '../../../shared/plan/types';
import { passageAt, passageIn } from '../../base/store/quote';

export interface Purpose {
  label: string;
  submit: string;
  /** For a field of one line that edits something: what that says now. */
  current?(item: Item): string;
  isOneLine?: boolean;
  mayBeEmpty?: boolean;
  intent(words: string, target: Target): Intent;
}

const address = (field: AddressField, label: string): Purpose => ({
  label,
  submit: 'Save',
  current: (item) => (item.type === 'draft' && item[field]) || '',
  isOneLine: true,
  mayBeEmpty: field !== 'to',
  intent: (value, target) => ({ type: 'address', field, value, ...target }),
});

/** What each kind of field is called, and what it writes. */
export const COMPOSED = {
  answer: {
    label: 'Your answer',
    submit: 'Answer',
    intent: (answer, target) => ({ type: 'decide', answer, ...target }),
  },
  note: {
    label: 'Note for the agent',
    submit: 'Add note',
    intent: (text, target) => ({ type: 'note', text, ...target }),
  },
  comment: {
    label: 'Note on the passage',
    submit: 'Add note',
    intent: (text, { id }) => ({
      type: 'note',
      id: ON_PASSAGE,
      text,
      passage: passageIn(text),
      ...passageAt(id),
    }),
  },
  wording: {
    label: 'The task’s words',
    submit: 'Save',
    current: (item) => (item.type === 'task' ? item.markdown : ''),
    isOneLine: true,
    intent: (text, target) => ({ type: 'reword', text, ...target }),
  },
  subtask: {
    label: 'Subtask',
    submit: 'Add subtask',
    isOneLine: true,
    intent: (text, parent) => ({ type: 'add', text, parent }),
  },
  recipient: address('to', 'To'),
  cc: address('cc', 'Cc'),
  subject: address('subject', 'Subject'),
} satisfies Partial<Record<TypingField['purpose'], Purpose>>;

export type ComposedField = TypingField & { purpose: keyof typeof COMPOSED };
