import { MessageSquarePlus } from 'lucide-react';
import type { ItemCommands } from '../commands/items';
import { openNote } from '../notes/selection';

export const itemBasics: ItemCommands = ({ path, item }) => [
  { label: 'Note for the agent', icon: MessageSquarePlus, keys: ['r'], run: () => openNote(path, item.id) },
];
