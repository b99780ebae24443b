import type { Doubt, DraftFacts } from '../plan/types';
import { withoutAsides } from './asides';

const FIELDS = ['to', 'cc', 'bcc', 'subject', 'thread'] as const;

/** The body without the doubtful lines in it that are not inside the message. */
function withoutNotes(body: string, doubts: Doubt[] = []): string {
  let left = body;
  for (const { text, isInside } of doubts) {
    const at = isInside ? -1 : left.indexOf(`\n${text}\n`);
    if (at < 0) continue;
    const [before, after] = [left.slice(0, at), left.slice(at + text.length + 1)];
    left = (after.startsWith('\n\n') ? before.trimEnd() : before) + after;
  }
  return left;
}

/** A draft as it may leave. The draft itself keeps its asides, so that an edit loses none of them. */
export function outgoing<Whole extends Pick<DraftFacts, 'body' | 'doubts' | (typeof FIELDS)[number]>>(
  draft: Whole,
): Whole & { leftOut: string[] } {
  const leftOut: string[] = [];
  const clean = (written: string): string => {
    const { text, leftOut: asides } = withoutAsides(written);
    leftOut.push(...asides);
    return text;
  };
  const fields = FIELDS.map((field) => [field, (draft[field] && clean(draft[field])) || null]);
  return {
    ...draft,
    ...Object.fromEntries(fields),
    body: clean(withoutNotes(draft.body, draft.doubts)),
    leftOut,
  };
}
