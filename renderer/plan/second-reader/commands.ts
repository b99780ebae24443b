import { Eraser, ScanText, Settings2 } from 'lucide-react';
import type { Command } from '../../base/store/command';
import { openDialog } from '../../base/store/view';
import { forgetReading, readAgain } from './runs';

export const SECOND_READER_COMMANDS = {
  reread: { label: 'Read again with my agent', icon: ScanText, needs: ['plan'], run: () => void readAgain() },
  'forget-reading': { label: 'Forget my agent’s reading', icon: Eraser, needs: ['plan'], run: forgetReading },
  'second-reader': {
    label: 'Second reader…',
    icon: Settings2,
    run: () => openDialog({ name: 'second-reader' }),
  },
} satisfies Record<string, Command>;
