import { ClipboardCopy } from 'lucide-react';
import type { Command } from '../commands/table';
import { writeClipboard } from '../draft/clipboard';
import { reportError } from '../store/errors';
import { toast } from '../ui/toast';

/** Our menu stands in for the system's, which would offer to copy a selection. */
export function selectionCommands(): Command[] {
  const selected = getSelection()?.toString() ?? '';
  const run = (): void =>
    void writeClipboard(selected).then(() => toast('Copied the selection'), reportError);
  return selected ? [{ label: 'Copy the selection', icon: ClipboardCopy, run }] : [];
}
