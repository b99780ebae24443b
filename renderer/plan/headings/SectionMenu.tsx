import { FileText, ListTree, Tags } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Section } from '../../../shared/plan/types';
import { call } from '../../base/bridge';
import { writeClipboard } from '../../base/ui/clipboard';
import { reportError } from '../../base/store';
import { Menu, toast } from '../../base/ui';
import { LazyTreatAs } from './LazyTreatAs';

export function SectionMenu({ path, section }: { path: string; section: Section }): ReactElement {
  const [isTreating, setTreating] = useState(false);
  const { id, heading, kind } = section;

  function copy(under: number | null): void {
    call('plan.sectionText', { path, sectionId: id, under })
      .then(writeClipboard)
      .then(() => toast(`Copied “${heading}” as Markdown`), reportError);
  }

  return (
    <>
      <Menu
        size="small"
        label={`Section: ${heading}`}
        entries={[
          { label: 'Treat this heading as…', icon: Tags, onSelect: () => setTreating(true) },
          'separator',
          { heading: 'Copy section as…' },
          { label: 'A document of its own', icon: FileText, onSelect: () => copy(null) },
          { label: 'A part to go under an H2', icon: ListTree, onSelect: () => copy(2) },
        ]}
      />
      {isTreating && (
        <LazyTreatAs path={path} heading={heading} kind={kind} onClose={() => setTreating(false)} />
      )}
    </>
  );
}
