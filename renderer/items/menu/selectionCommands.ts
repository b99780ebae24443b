import { ClipboardCopy } from 'lucide-react';
import type { Command } from '../../base/store/command';
import { writeClipboard } from '../../base/ui/clipboard';
import { reportError } from '../../base/store/errors';
import { toast } from '../../base/ui/toast';

/** Our menu stands in for the system's, which would offer to copy a selection. */
export function selectionCommands(): Command[] {
  const selected = getSelection()?.toString() ?? '';
  const run = (): void =>
    void writeClipboard(selected).then(() => toast('Copied the selection'), reportError);
  return selected ? [{ label: 'Copy the selection', icon: ClipboardCopy, run }] : [];
}
