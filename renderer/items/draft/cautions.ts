import { useTwinCaution } from './twins';
import type { DraftProps } from './types';

/**
 * What the user should know before this message leaves, a sentence each. The card shows them above Copy,
 * the toast of a copy repeats them, and Send waits until they are accepted. With `isRepeatKnown`,
 * the caller warns of a repeat in words of its own.
 */
export function useCautions(props: DraftProps, isRepeatKnown = false): string[] {
  const twin = useTwinCaution(props);
  if (props.draft.state !== 'ready') return [];
  return [...props.forms.cautions, ...(twin && !isRepeatKnown ? [twin] : [])];
}

/** What a toast says once the message has left by the clipboard or a link. */
export function withCautions(done: string, cautions: string[]): string {
  return cautions.length > 0 ? `${done.replace(/\.$/, '')}. ${cautions.join(' ')}` : done;
}
