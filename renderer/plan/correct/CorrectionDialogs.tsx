import type { ReactElement } from 'react';
import { AlwaysDialog } from './AlwaysDialog';
import { CorrectionsDialog } from './CorrectionsDialog';
import type { CorrectionDialog } from '../../base/store/correctionDialogs';
import { BoundsPicker, PromotePicker } from './LinePicker';
import { FixReadingPanel } from './FixReadingPanel';

export function CorrectionDialogs({ dialog }: { dialog: CorrectionDialog }): ReactElement | null {
  switch (dialog.name) {
    case 'fix-reading':
      return <FixReadingPanel spot={dialog.spot} subject={dialog.subject} />;
    case 'always':
      return <AlwaysDialog {...dialog} />;
    case 'bounds':
      return <BoundsPicker {...dialog} />;
    case 'promote':
      return <PromotePicker as={dialog.as} />;
    case 'corrections':
      return <CorrectionsDialog />;
  }
}
