import type { DraftFacts } from '../plan/types';
import type { MessageForms } from './types';

/** What stays the same when a draft is moved or retitled: its words, and where they go. */
export function identityOf({ body }: DraftFacts, { destination }: MessageForms): string {
  return JSON.stringify(destination) + body;
}
