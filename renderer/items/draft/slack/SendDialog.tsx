import { Send } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { CautionNotice } from '../CautionNotice';
import { useCautions } from '../cautions';
import type { DraftProps } from '../types';
import { Button, Dialog, Notice } from '../../../base/ui';
import { Choices } from './Choices';
import { Confirmation } from './Confirmation';
import { LookingUp } from './LookingUp';
import { RecordText } from './RecordText';
import styles from './SendDialog.module.css';
import { closeSendDialog } from './store';
import { ThreadQuestion } from './ThreadQuestion';
import { useSendFlow, type Consent } from './useSendFlow';

const NO_CONSENT: Consent = { allowBroadcast: false, allowRepeat: false };

export function SendDialog(props: DraftProps): ReactElement {
  const { stage, answers, work, answer, restart, send } = useSendFlow(props);
  // Consent is given to one confirmation, and does not carry over to the next.
  const [given, setGiven] = useState({ stage, consent: NO_CONSENT });
  const consent = given.stage === stage ? given.consent : NO_CONSENT;
  const cautions = useCautions(props, stage.step === 'confirm' && stage.earlier.length > 0);
  const [accepted, setAccepted] = useState<string[]>([]);
  const areCautionsAccepted = cautions.every((caution) => accepted.includes(caution));
  const isConsented =
    stage.step === 'confirm' &&
    areCautionsAccepted &&
    (stage.broadcasts.length === 0 || consent.allowBroadcast) &&
    (stage.earlier.length === 0 || consent.allowRepeat);
  const isBusy = work !== null;
  const isPosting = work === 'posting';
  const isStopped = stage.step === 'failed' || stage.step === 'stale';

  const footer = (
    <>
      <Button disabled={isPosting} onClick={closeSendDialog}>
        {stage.step === 'unsure' ? 'Done' : 'Cancel'}
      </Button>
      {isStopped && (
        <Button onClick={restart}>{stage.step === 'stale' ? 'Review again' : 'Try again'}</Button>
      )}
      {stage.step === 'confirm' && (
        <Button
          variant="primary"
          icon={Send}
          disabled={isBusy || !isConsented}
          onClick={() => send(stage, consent)}
        >
          {isPosting ? 'Sending…' : stage.earlier.length > 0 ? 'Send again' : 'Send now'}
        </Button>
      )}
    </>
  );

  return (
    <Dialog title="Send to Slack" footer={footer} onClose={() => isPosting || closeSendDialog()}>
      <div className={styles.parts} aria-busy={isBusy}>
        {stage.step === 'loading' && <LookingUp />}
        {stage.step === 'place' && (
          <Choices choices={stage.choices} onChoose={({ id }) => answer({ placeId: id })} />
        )}
        {stage.step === 'thread' && <ThreadQuestion {...stage} onAnswer={(thread) => answer({ thread })} />}
        {stage.step === 'confirm' && (
          <Confirmation
            confirmation={stage}
            consent={consent}
            notify={answers.notify ?? {}}
            isPosting={isPosting}
            onConsent={(next) => setGiven({ stage, consent: next })}
            onNotify={(notify) => answer({ notify })}
          />
        )}
        {stage.step === 'confirm' && (
          <CautionNotice cautions={cautions}>
            <label className={styles.consent}>
              <input
                type="checkbox"
                checked={areCautionsAccepted}
                disabled={isPosting}
                onChange={(event) => setAccepted(event.target.checked ? cautions : [])}
              />
              Send it as it is
            </label>
          </CautionNotice>
        )}
        {isStopped && (
          <Notice tone={stage.step === 'failed' ? 'danger' : 'warning'}>
            <strong>Nothing was sent.</strong> {stage.reason}
          </Notice>
        )}
        {stage.step === 'unsure' && (
          <Notice tone="warning">
            {stage.reason} <RecordText record={stage.record} />
          </Notice>
        )}
      </div>
    </Dialog>
  );
}
