import type { Likeness } from '../matching/likeness';
import type { Wording } from '../message/wording';
import type { DraftAddress } from './drafts';

/** Typing in a draft's editor that is not yet in the plan. */
export interface UnsavedEdit extends DraftAddress {
  /** The draft's recipient and body when the editor opened. */
  to: string | null;
  base: string;
  text: string;
}

/** A draft as it was when the user last copied it, or opened it in another app. */
export interface DraftCopy extends DraftAddress {
  /** In milliseconds. */
  time: number;
  wording: Wording;
  likeness: Likeness;
  /** The drafts that the plan had then. None of them can be this one under a new id. */
  others: string[];
}

export const PURPOSES = [
  'answer',
  'note',
  'edit',
  'task',
  'comment',
  'wording',
  'subtask',
  'recipient',
  'cc',
  'subject',
] as const;

/**
 * A place to type. A new task belongs to no plan and no item yet, so its `path` and `itemId` are empty.
 * A comment is a note on a passage, and its `itemId` names the passage's section and its place there.
 */
export interface TypingField {
  path: string;
  itemId: string;
  purpose: (typeof PURPOSES)[number];
}

/** Words that are in no plan yet. */
export interface Typing extends TypingField {
  text: string;
  /** The user closed the field. The words come back when it is opened again. */
  isShelved: boolean;
}

export const keyOfDraft = ({ path, id }: DraftAddress): string => JSON.stringify([path, id]);
export const keyOfField = ({ path, itemId, purpose }: TypingField): string =>
  JSON.stringify([path, itemId, purpose]);

/** All are for the open folder. They keep typing in the app's data folder, so that it outlives a restart. */
export interface TypingCalls {
  'draft.edits'(request: null): UnsavedEdit[];
  'draft.keepEdit'(request: UnsavedEdit): null;
  'draft.dropEdit'(request: DraftAddress): null;
  'draft.copies'(request: null): DraftCopy[];
  'draft.keepCopy'(request: DraftCopy): null;
  'draft.dropCopy'(request: DraftAddress): null;
  'typing.list'(request: null): Typing[];
  'typing.keep'(request: Typing): null;
  'typing.drop'(request: TypingField): null;
}
