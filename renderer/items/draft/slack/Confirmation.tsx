import type { ReactElement } from 'react';
import type { SendConfirmation } from '../../../../shared/api/drafts';
import { Notice, Select } from '../../../base/ui';
import { RecordText } from './RecordText';
import styles from './SendDialog.module.css';
import type { Consent } from './useSendFlow';

interface ConfirmationProps {
  confirmation: SendConfirmation;
  consent: Consent;
  notify: Record<string, string>;
  isPosting: boolean;
  onConsent: (consent: Consent) => void;
  onNotify: (notify: Record<string, string>) => void;
}

export function Confirmation(props: ConfirmationProps): ReactElement {
  const { confirmation, consent, notify, isPosting, onConsent, onNotify } = props;
  const { place, thread, notified, broadcasts, writtenNames, earlier, warnings } = confirmation;
  const lastAttempt = earlier.at(-1);

  const consentBox = (name: keyof Consent, label: string): ReactElement => (
    <label className={styles.consent}>
      <input
        type="checkbox"
        checked={consent[name]}
        disabled={isPosting}
        onChange={(event) => onConsent({ ...consent, [name]: event.target.checked })}
      />
      {label}
    </label>
  );

  return (
    <>
      <dl className={styles.facts}>
        <dt>To</dt>
        <dd>
          <strong>{place.label}</strong> <span className={styles.quiet}>{place.detail}</span>
        </dd>
        <dt>Thread</dt>
        <dd dir="auto">
          {thread
            ? `A reply to ${thread.opening ? `“${thread.opening}”` : thread.ts}`
            : 'None: a new message'}
        </dd>
        <dt>From</dt>
        <dd>
          {confirmation.sender} <span className={styles.quiet}>in {confirmation.team}</span>
        </dd>
        <dt>Notifies</dt>
        <dd>{notified.join(', ') || 'Nobody by name'}</dd>
      </dl>
      <figure className={styles.figure}>
        <figcaption className={styles.quiet}>The exact text, in Slack’s markup</figcaption>
        <pre className={styles.exact} dir="auto" tabIndex={0}>
          {confirmation.text}
        </pre>
      </figure>
      {writtenNames.map(({ name, people }) => (
        <label key={name} className={styles.written}>
          <span>{name}</span>
          <Select
            value={notify[name] ?? ''}
            disabled={isPosting}
            onChange={(event) => onNotify({ ...notify, [name]: event.target.value })}
          >
            <option value="">Leave as text, which notifies nobody</option>
            {people.map(({ id, label, detail }) => (
              <option key={id} value={id}>
                Notify {label} ({detail})
              </option>
            ))}
          </Select>
        </label>
      ))}
      {warnings.map((warning) => (
        <Notice key={warning}>{warning}</Notice>
      ))}
      {broadcasts.length > 0 && (
        <Notice tone="warning">
          This message uses {broadcasts.join(' and ')}.
          {consentBox('allowBroadcast', `Notify everyone in ${place.label}`)}
        </Notice>
      )}
      {lastAttempt && (
        <Notice tone="warning">
          <RecordText record={lastAttempt} subject="This, or an earlier wording of it," />
          {consentBox('allowRepeat', 'Post it again all the same')}
        </Notice>
      )}
    </>
  );
}
