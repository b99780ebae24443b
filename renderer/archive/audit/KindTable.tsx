import type { ReactElement } from 'react';
import type { Audit } from '../../../shared/api/archive';
import { KINDS } from '../../../shared/contract/types';
import { KIND_LABELS } from '../../plan/headings/kinds';
import styles from './AuditView.module.css';

export function KindTable({ audit: { byKind, headings } }: { audit: Audit }): ReactElement {
  const most = Math.max(...Object.values(byKind));
  return (
    <table className={styles.kinds} aria-label="Headings by kind">
      <tbody>
        {KINDS.map((kind) => (
          <tr key={kind}>
            <th scope="row">{kind === 'other' ? 'Other' : KIND_LABELS[kind]}</th>
            <td>
              <svg className={styles.bar} aria-hidden>
                <rect
                  className={kind === 'other' ? styles.other : styles.typed}
                  width={`${(byKind[kind] / most) * 100}%`}
                  height="100%"
                  rx="2"
                />
              </svg>
            </td>
            <td className={styles.number}>{byKind[kind].toLocaleString()}</td>
            <td className={styles.number}>{Math.round((byKind[kind] / headings) * 100)}%</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
