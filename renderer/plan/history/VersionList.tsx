import { FilePen, MousePointerClick, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PlanVersion } from '../../../shared/api/plans';
import { stopProps } from '../../base/keys/stops';
import { formatMoment } from '../../base/ui/formatMoment';
import styles from './HistoryView.module.css';

const AUTHORS = {
  outside: { name: 'Agent or editor', icon: FilePen },
  actions: { name: 'Your actions', icon: MousePointerClick },
  replaced: { name: 'Restored or fixed', icon: RotateCcw },
};

interface VersionListProps {
  versions: PlanVersion[];
  selected: PlanVersion;
  onSelect(version: PlanVersion): void;
}

export function VersionList({ versions, selected, onSelect }: VersionListProps): ReactElement {
  return (
    <ol className={styles.versions} aria-label="Versions">
      {versions.map((version, index) => {
        const { name, icon: Icon } = AUTHORS[version.by];
        return (
          <li key={version.id}>
            <button
              {...stopProps}
              type="button"
              tabIndex={0}
              className={styles.version}
              aria-current={version === selected}
              onClick={() => onSelect(version)}
            >
              <Icon aria-hidden />
              <span className={styles.time}>{formatMoment(new Date(version.time), 'medium')}</span>
              <span className={styles.author}>{index === 0 ? `${name} · now` : name}</span>
            </button>
          </li>
        );
      })}
    </ol>
  );
}
