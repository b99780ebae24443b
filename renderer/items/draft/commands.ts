import { AtSign, Copy, Pencil, Users } from 'lucide-react';
import type { ItemCommands } from '../../base/store/command';
import { reportError } from '../../base/store/errors';
import { editField } from '../../base/store/typing';
import { toast } from '../../base/ui/toast';
import { writeClipboard } from '../../base/ui/clipboard';
import { edits } from './edits';

/** What a field for each part of the address is for. */
export const ADDRESS_PURPOSES = { to: 'recipient', cc: 'cc', subject: 'subject' } as const;

const EDITS = [
  { field: 'to', label: 'Edit To', icon: AtSign },
  { field: 'cc', label: 'Edit Cc', icon: Users },
  { field: 'subject', label: 'Edit Subject', icon: Pencil },
] as const;

export const draftAddress: ItemCommands = ({ path, item: draft }) => {
  if (draft.type !== 'draft') return [];
  // The address cannot change while an editor is open, since a new address gives the draft a new id.
  const isEditable = draft.state === 'ready' && !edits.find({ path, id: draft.id });
  const copying = (name: string, text: string | null) =>
    text !== null && {
      label: `Copy the ${name}`,
      icon: Copy,
      run: () => void writeClipboard(text).then(() => toast(`Copied the ${name}`), reportError),
    };
  return [
    ...EDITS.map(
      ({ field, label, icon }) =>
        isEditable && {
          label,
          icon,
          run: () =>
            editField({ path, itemId: draft.id, purpose: ADDRESS_PURPOSES[field] }, draft[field] ?? ''),
        },
    ),
    copying('address', draft.to),
    copying('subject', draft.subject),
  ];
};
