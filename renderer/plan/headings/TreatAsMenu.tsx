import { useState, type ReactElement } from 'react';
import { KINDS, type Kind } from '../../../shared/contract/types';
import { Menu } from '../../base/ui';
import { KIND_LABELS } from './kinds';
import { LazyTreatAs } from './LazyTreatAs';

export function TreatAsMenu({ path, heading }: { path: string; heading: string }): ReactElement {
  const [chosen, setChosen] = useState<Kind | null>(null);
  const entries = KINDS.map((kind) => ({ label: KIND_LABELS[kind], onSelect: () => setChosen(kind) }));
  return (
    <>
      <Menu size="small" label={`Treat as… (${heading})`} entries={entries}>
        Treat as…
      </Menu>
      {chosen && <LazyTreatAs path={path} heading={heading} kind={chosen} onClose={() => setChosen(null)} />}
    </>
  );
}
