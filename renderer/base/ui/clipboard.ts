import { messageOf, PlandeckError } from '../../../shared/errors';

/** With `html`, both types go on at once, and the place that is pasted into picks one. */
export async function writeClipboard(text: string, html?: string | null): Promise<void> {
  const entry = (type: string, content: string): Record<string, Blob> => ({
    [type]: new Blob([content], { type }),
  });
  try {
    await navigator.clipboard.write([
      new ClipboardItem({ ...entry('text/plain', text), ...(html && entry('text/html', html)) }),
    ]);
  } catch (error) {
    throw new PlandeckError('failed', `Nothing was copied: ${messageOf(error)}`);
  }
}
