import { ClipboardCopy, MessageSquarePlus } from 'lucide-react';
import type { ItemCommands } from '../commands/items';
import { writeClipboard } from '../draft/clipboard';
import { openNote } from '../notes/selection';
import { reportError } from '../store/errors';
import { toast } from '../ui/toast';

export const itemBasics: ItemCommands = ({ path, item }) => {
  // This menu stands in for the system's, which would offer to copy a selection.
  const selected = getSelection()?.toString() ?? '';
  return [
    selected !== '' && {
      label: 'Copy the selection',
      icon: ClipboardCopy,
      run: () => void writeClipboard(selected).then(() => toast('Copied the selection'), reportError),
    },
    {
      label: 'Note for the agent',
      icon: MessageSquarePlus,
      keys: ['r'],
      run: () => openNote(path, item.id),
    },
  ];
};
