import { create } from 'zustand';
import type { PlanReview, ReviewNote } from '../../../shared/api/review';
import { call, onAnywhere } from '../../base/bridge';
import { reportError } from '../../base/store/errors';
import { toast } from '../../base/ui';

/** A review, with the followed folder that took it in. */
export type HeldReview = PlanReview & { folder: string | undefined };

/** What the user has typed on a plan, by the words of each passage. The whole plan's key is empty. */
export type ReviewNotes = Record<string, string>;
export const WHOLE_PLAN = '';

interface Reviews {
  held: HeldReview[];
  /** The id of the one that is open. */
  shown: string | null;
  /** By conversation, so that they outlast a review that is withdrawn and submitted again. */
  notes: Record<string, ReviewNotes>;
}

const STORAGE_KEY = 'plandeck.reviewNotes.v1';

function storedNotes(): Reviews['notes'] {
  try {
    return Object(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}')) as Reviews['notes'];
  } catch {
    return {};
  }
}

export const useReviews = create<Reviews>(() => ({ held: [], shown: null, notes: storedNotes() }));

export function setNotes(conversation: string, own: ReviewNotes): void {
  const all = Object.entries({ ...useReviews.getState().notes, [conversation]: own });
  const notes = Object.fromEntries(all.filter(([, each]) => Object.keys(each).length > 0));
  useReviews.setState({ notes });
  localStorage.setItem(STORAGE_KEY, JSON.stringify(notes));
}

export function writtenNotes(notes: ReviewNotes = {}): ReviewNote[] {
  return Object.entries(notes)
    .map(([passage, text]) => ({ passage: passage === WHOLE_PLAN ? null : passage, text: text.trim() }))
    .filter(({ text }) => text !== '');
}

function receive(reviews: PlanReview[], folder: string | undefined): void {
  const others = useReviews.getState().held.filter((review) => review.folder !== folder);
  useReviews.setState({ held: [...others, ...reviews.map((review) => ({ ...review, folder }))] });
}

/** Keeps up with the reviews of these folders. Returns the way to stop. */
export function followReviews(roots: string[]): () => void {
  for (const root of roots)
    call('review.list', null, root).then(
      (reviews) => receive(reviews, root),
      () => {},
    );
  return onAnywhere('review.changed', receive);
}

export async function decide({ id, folder, conversation }: HeldReview, isApproved: boolean): Promise<void> {
  const own = useReviews.getState().notes[conversation] ?? {};
  // The notes are cleared first, since the review may end before the call returns, which would show them as
  // unsent.
  setNotes(conversation, {});
  try {
    await call('review.decide', { id, isApproved, notes: writtenNotes(own) }, folder);
    toast(isApproved ? 'Approved the plan' : 'Sent the plan back');
  } catch (error) {
    setNotes(conversation, own);
    reportError(error);
  }
}
