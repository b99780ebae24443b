import { RotateCcw } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import type { PlanDocument, PlanVersion } from '../../../shared/api/plans';
import { call } from '../../base/bridge';
import { reportError, usePlan } from '../../base/store';
import { Button, Select } from '../../base/ui';
import { Diff } from '../../base/ui/Diff';
import styles from './HistoryView.module.css';
import { restoreVersion } from './restore';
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

  const isRemoved = usePlan((state) => state.isRemoved);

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
          disabled={!isRemoved && version.version === document.version}
          onClick={() => restoreVersion(document, version).then(onRestored, reportError)}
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
