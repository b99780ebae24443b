import type { DraftFacts } from '../plan/types';
import { withoutAsides } from './asides';

const FIELDS = ['to', 'cc', 'bcc', 'subject', 'thread'] as const;

/** A draft as it may leave. The draft itself keeps its asides, so that an edit loses none of them. */
export function outgoing<Whole extends Pick<DraftFacts, 'body' | (typeof FIELDS)[number]>>(
  draft: Whole,
): Whole & { leftOut: string[] } {
  const leftOut: string[] = [];
  const clean = (written: string): string => {
    const { text, leftOut: asides } = withoutAsides(written);
    leftOut.push(...asides);
    return text;
  };
  const fields = FIELDS.map((field) => [field, (draft[field] && clean(draft[field])) || null]);
  return { ...draft, ...Object.fromEntries(fields), body: clean(draft.body), leftOut };
}
