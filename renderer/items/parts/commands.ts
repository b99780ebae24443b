import { MessageSquarePlus } from 'lucide-react';
import type { ItemCommands } from '../../base/store/command';
import { openNote } from '../../base/store/selection';

export const itemBasics: ItemCommands = ({ path, item }) => [
  { label: 'Note for the agent', icon: MessageSquarePlus, keys: ['r'], run: () => openNote(path, item.id) },
];
