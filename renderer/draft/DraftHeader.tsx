import { Check, Minus } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import type { Rich } from '../../shared/plan/rich';
import type { Draft } from '../../shared/plan/types';
import { RichText } from '../rich/RichText';
import { Badge } from '../ui';
import styles from './DraftCard.module.css';

const FIELDS = { to: 'To', cc: 'Cc', bcc: 'Bcc', subject: 'Subject', thread: 'Thread' } as const;
const ADDRESS = /(https?:\/\/[^\s<>|)]+)/;

function withLinks(text: string): Rich[] {
  return text
    .split(ADDRESS)
    .map((part, index) => (index % 2 ? { tag: 'a', href: part, children: [part] } : part));
}

export function DraftHeader({ draft }: { draft: Draft }): ReactElement {
  const fields = Object.entries(FIELDS).flatMap(([key, label]) => {
    const value = draft[key as keyof typeof FIELDS];
    return value ? [{ label, value }] : [];
  });
  return (
    <div className={styles.header}>
      {draft.title.length > 0 && (
        <p className={styles.title} dir="auto">
          <RichText nodes={draft.title} inline />
        </p>
      )}
      {fields.length > 0 && (
        <dl className={styles.fields}>
          {fields.map(({ label, value }) => (
            <Fragment key={label}>
              <dt>{label}</dt>
              <dd>
                <RichText nodes={withLinks(value)} inline />
              </dd>
            </Fragment>
          ))}
        </dl>
      )}
      {(draft.state !== 'ready' || draft.status) && (
        <p className={styles.status}>
          {draft.state === 'sent' && (
            <Badge tone="success" icon={Check}>
              Sent
            </Badge>
          )}
          {draft.state === 'skipped' && <Badge icon={Minus}>Skipped</Badge>}
          {draft.status && <RichText nodes={withLinks(draft.status)} inline />}
        </p>
      )}
    </div>
  );
}
