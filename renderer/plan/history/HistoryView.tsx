import { History } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import type { PlanDocument } from '../../../shared/api/plans';
import { call } from '../../base/bridge';
import { showView, usePlan } from '../../base/store';
import { Button, EmptyState, Page } from '../../base/ui';
import styles from './HistoryView.module.css';
import { useAnswer } from './useAnswer';
import { VersionDetail } from './VersionDetail';
import { VersionList } from './VersionList';

export function HistoryView({ path }: { path: string }): ReactElement {
  const document = usePlan(({ saved }) => (saved?.path === path ? saved : null));
  const back = <Button onClick={() => showView('plan')}>Back to the plan</Button>;
  return (
    <Page title="History" subtitle={path} actions={back}>
      {document && <Versions document={document} />}
    </Page>
  );
}

function Versions({ document }: { document: PlanDocument }): ReactElement | null {
  const [chosen, setChosen] = useState<string | null>(null);
  const versions = useAnswer(useCallback(() => call('history.list', { path: document.path }), [document]));
  const isRemoved = usePlan((state) => state.isRemoved);
  if (!versions) return null;

  const selected = versions.find(({ id }) => id === chosen) ?? versions[0];
  if (!selected || (!isRemoved && versions.every(({ version }) => version === document.version))) {
    return (
      <EmptyState icon={History} title="No earlier versions yet">
        Each time that you or your agent change this plan while it is open, the version before is kept here.
      </EmptyState>
    );
  }
  return (
    <div className={styles.history}>
      <VersionList versions={versions} selected={selected} onSelect={({ id }) => setChosen(id)} />
      <VersionDetail
        document={document}
        version={selected}
        previous={versions[versions.indexOf(selected) + 1]}
        onRestored={() => setChosen(null)}
      />
    </div>
  );
}
