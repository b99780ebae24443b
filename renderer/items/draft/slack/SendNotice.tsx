import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { call } from '../../../base/bridge';
import type { DraftProps } from '../types';
import { actOn, reportError } from '../../../base/store';
import { Button, Notice } from '../../../base/ui';
import { RecordText } from './RecordText';
import { useSendRecord } from './store';

/** What the send journal knows of a draft that the plan does not mark as sent. */
export function SendNotice(props: DraftProps): ReactElement | null {
  const { path, draft } = props;
  const record = useSendRecord(props);
  if (!record) return null;
  const text = <RecordText record={record} />;
  if (record.state === 'sending') return <Notice>{text}</Notice>;

  const markSent = (
    <Button
      size="small"
      onClick={() => actOn(draft, { type: 'sent', receipt: record.receipt ?? undefined }, path)}
    >
      {record.state === 'sent' ? 'Write that in the plan' : 'It arrived'}
    </Button>
  );
  if (record.state === 'sent') {
    return (
      <Notice tone="success" icon={Check} actions={markSent}>
        {text}
      </Notice>
    );
  }
  const notSent = (
    <Button size="small" onClick={() => call('slack.notSent', { recordId: record.id }).catch(reportError)}>
      It did not arrive
    </Button>
  );
  return (
    <Notice
      tone="warning"
      actions={
        <>
          {markSent}
          {notSent}
        </>
      }
    >
      {text}
    </Notice>
  );
}
