import { CircleDashed, PenLine } from 'lucide-react';
import type { ItemType } from '../../../shared/contract/types';
import { ZONES } from '../../base/ui/zones';
import type { Command } from '../../base/store/command';
import { openDialog } from '../../base/store/view';
import { FIX_READING } from './commands';
import { showNextMaybe } from '../../base/store/maybes';

const promotion = (as: ItemType, key: string): Command & { keys: string[] } => ({
  label: `Make a line a ${as}…`,
  icon: ZONES[`${as}s`].icon,
  keys: [key],
  needs: ['plan'],
  run: () => openDialog({ name: 'promote', as }),
});

/** The commands about corrections that need no item to have the focus. */
export const CORRECTION_COMMANDS: Record<`make-${ItemType}`, ReturnType<typeof promotion>> &
  Record<'next-maybe' | 'corrections' | 'fix-reading', Command> = {
  'fix-reading': { ...FIX_READING, needs: ['folder'], run: () => openDialog({ name: 'fix-reading' }) },
  'make-task': promotion('task', 'Shift+T'),
  'make-decision': promotion('decision', 'Shift+Q'),
  'make-draft': promotion('draft', 'Shift+M'),
  'next-maybe': {
    label: 'Go to what might need you',
    icon: CircleDashed,
    needs: ['plan'],
    run: showNextMaybe,
  },
  corrections: {
    label: 'Your corrections',
    icon: PenLine,
    needs: ['folder'],
    run: () => openDialog({ name: 'corrections' }),
  },
};
