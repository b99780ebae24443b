import type { ReactElement } from 'react';
import type { SendRecord } from '../../../../shared/api/drafts';
import { formatMoment } from '../../../base/ui/formatMoment';
import { RichText } from '../../../base/rich/RichText';

/** One attempt in a sentence, with a link to see for oneself. */
export function RecordText({
  record,
  subject = 'This',
}: {
  record: SendRecord;
  subject?: string;
}): ReactElement {
  const { state, place, at, link } = record;
  if (state === 'sending') return <>Sending to {place}…</>;
  const [verb, invitation] =
    state === 'sent' ? ['was sent', 'View in Slack'] : ['may have been sent', 'Check in Slack'];
  return (
    <>
      {subject} {verb} to {place} ({formatMoment(new Date(at))}).{' '}
      <RichText nodes={[{ tag: 'a', href: link, children: [invitation] }]} inline />
    </>
  );
}
