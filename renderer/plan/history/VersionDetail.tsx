import { RotateCcw } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import type { PlanDocument, PlanVersion } from '../../../shared/api/plans';
import { call } from '../../base/bridge';
import { receiveDocument, recordStep, replacementStep, reportError } from '../../base/store';
import { Button, Select } from '../../base/ui';
import { Diff } from '../../base/ui/Diff';
import { formatMoment } from '../../base/ui/formatMoment';
import styles from './HistoryView.module.css';
import { useAnswer } from './useAnswer';

interface VersionDetailProps {
  document: PlanDocument;
  version: PlanVersion;
  /** The one before it, unless it is the first that is kept. */
  previous: PlanVersion | undefined;
  onRestored(): void;
}

export function VersionDetail({ document, version, previous, onRestored }: VersionDetailProps): ReactElement {
  const { path } = document;
  const [showing, setShowing] = useState('changes');
  const [id, previousId] = [version.id, previous?.id];
  const texts = useAnswer(
    useCallback(
      () => Promise.all([previousId, id].map((each) => each && call('history.text', { path, id: each }))),
      [path, id, previousId],
    ),
  );
  const [before = '', text = ''] = texts ?? [];

  async function restore(): Promise<void> {
    const restored = await call('history.restore', { path, id, version: document.version });
    receiveDocument(restored);
    const label = `Restored the version of ${formatMoment(new Date(version.time))}`;
    const message = `${label}. The one it replaced is kept here.`;
    void recordStep({ ...replacementStep(label, document.version, restored), message });
    onRestored();
  }

  return (
    <section className={styles.detail} aria-label="Selected version">
      <div className={styles.toolbar}>
        <Select aria-label="Show" value={showing} onChange={(event) => setShowing(event.target.value)}>
          <option value="changes">What this version changed</option>
          <option value="restore">What restoring it would change</option>
          <option value="whole">Its whole text</option>
        </Select>
        <Button
          icon={RotateCcw}
          disabled={version.version === document.version}
          onClick={() => restore().catch(reportError)}
        >
          Restore this version
        </Button>
      </div>
      {texts && showing === 'changes' && <Diff older={before} newer={text} />}
      {texts && showing === 'restore' && <Diff older={document.text} newer={text} />}
      {showing === 'whole' && <pre className={styles.whole}>{text}</pre>}
    </section>
  );
}
