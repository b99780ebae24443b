import { Check, Minus } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { AddressField } from '../../../shared/patch/types';
import type { Rich } from '../../../shared/plan/rich';
import type { Draft } from '../../../shared/plan/types';
import { ItemField } from '../parts/Composer';
import { RichText } from '../../base/rich/RichText';
import { typing } from '../../base/store/typing';
import { Badge } from '../../base/ui';
import { sayStamp } from '../../base/ui/sayStamp';
import { useToday } from '../../base/store/clock';
import { ADDRESS_PURPOSES } from './commands';
import styles from './DraftCard.module.css';

const FIELDS = { to: 'To', cc: 'Cc', bcc: 'Bcc', subject: 'Subject', thread: 'Thread' } as const;
const ADDRESS = /(https?:\/\/[^\s<>|)]+)/;

function withLinks(text: string): Rich[] {
  return text
    .split(ADDRESS)
    .map((part, index) => (index % 2 ? { tag: 'a', href: part, children: [part] } : part));
}

export function DraftHeader({ path, draft }: { path: string; draft: Draft }): ReactElement {
  const typed = typing.useAll(
    useShallow((all) => all.filter((one) => one.path === path && one.itemId === draft.id)),
  );
  const today = useToday();
  const fields = Object.entries(FIELDS).flatMap(([key, label]) => {
    const value = draft[key as keyof typeof FIELDS];
    const purpose = ADDRESS_PURPOSES[key as AddressField];
    const edit = typed.find((one) => one.purpose === purpose);
    const shown = edit?.isShelved === false ? null : value;
    return value || edit ? [{ label, shown, field: edit && { path, itemId: draft.id, purpose } }] : [];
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
          {fields.map(({ label, shown, field }) => (
            <Fragment key={label}>
              <dt>{label}</dt>
              <dd>
                {shown && <RichText nodes={withLinks(shown)} inline />}
                {field && <ItemField field={field} item={draft} />}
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
          {draft.status && (
            <span title={draft.status}>
              <RichText nodes={withLinks(sayStamp(draft.status, today))} inline />
            </span>
          )}
        </p>
      )}
    </div>
  );
}
