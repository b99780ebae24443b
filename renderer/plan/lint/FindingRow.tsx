import { CircleX, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Finding } from '../../../shared/api/agent';
import { stopProps } from '../../base/keys/stops';
import { showPlan } from '../../base/store';
import styles from './FindingsView.module.css';

export function FindingRow({ path, finding }: { path: string; finding: Finding }): ReactElement {
  const { line, rule, severity, message, detail } = finding;
  const Icon = severity === 'error' ? CircleX : TriangleAlert;
  return (
    <li>
      <button
        {...stopProps}
        type="button"
        tabIndex={0}
        className={styles.row}
        onClick={() => showPlan(path, { line })}
      >
        <Icon className={styles[severity]} role="img" aria-label={severity} />
        <span className={styles.body}>
          {message}
          {detail && (
            <span className={styles.detail} dir="auto">
              {detail}
            </span>
          )}
        </span>
        <span className={styles.place}>
          <span>Line {line}</span>
          <span className={styles.rule}>{rule}</span>
        </span>
      </button>
    </li>
  );
}
