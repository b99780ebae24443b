import { CircleDashed, PenLine } from 'lucide-react';
import type { ItemType } from '../../../shared/contract/types';
import { ZONES } from '../../base/ui/zones';
import type { Command } from '../../base/store/command';
import { openDialog } from '../../base/store/view';

const promotion = (as: ItemType, key: string): Command & { keys: string[] } => ({
  label: `Make a line a ${as}…`,
  icon: ZONES[`${as}s`].icon,
  keys: [key],
  needs: ['plan'],
  run: () => openDialog({ name: 'promote', as }),
});

const listing = (name: 'near-misses' | 'corrections') => (): void => openDialog({ name });

/** Those that are about no one item. */
export const CORRECTION_COMMANDS: Record<`make-${ItemType}`, ReturnType<typeof promotion>> &
  Record<'near-misses' | 'corrections', Command> = {
  'make-task': promotion('task', 'Shift+T'),
  'make-decision': promotion('decision', 'Shift+Q'),
  'make-draft': promotion('draft', 'Shift+M'),
  'near-misses': {
    label: 'What might need you',
    icon: CircleDashed,
    needs: ['plan'],
    run: listing('near-misses'),
  },
  corrections: { label: 'Your corrections', icon: PenLine, needs: ['folder'], run: listing('corrections') },
};
