import { useCallback, useId, useState, type FormEvent, type ReactElement } from 'react';
import type { ReaderChoice, ReaderOffer } from '../../../shared/api/second-reader';
import { sentenceOf } from '../../../shared/second-reader/report';
import { call } from '../../base/bridge';
import { reportError } from '../../base/store/errors';
import { useReply } from '../../base/store/useReply';
import { closeDialog } from '../../base/store/view';
import { Button, Dialog, Input, Notice, Select, toast } from '../../base/ui';
import { Disclosure } from '../../base/ui/Disclosure';
import { readAgain } from './runs';
import styles from './second-reader.module.css';

const LOCAL = 'ollama:';
const askForSettings = (): Promise<ReaderChoice & { offers: ReaderOffer[] }> =>
  call('secondReader.settings', null);

/** `thenRead` is the plan that the user asked to have read. */
export function SecondReaderDialog({ thenRead }: { thenRead?: string }): ReactElement | null {
  const { value, error } = useReply(askForSettings);
  if (value) return <Chooser saved={value} offers={value.offers} thenRead={thenRead} />;
  return error === null ? null : (
    <Dialog title="Second reader" onClose={closeDialog}>
      <Notice tone="warning">{error}</Notice>
    </Dialog>
  );
}

interface ChooserProps {
  saved: ReaderChoice;
  offers: ReaderOffer[];
  thenRead?: string;
}

function Chooser({ saved, offers, thenRead }: ChooserProps): ReactElement {
  const id = useId();
  const [choice, setChoice] = useState(saved.choice ?? offers[0]?.choice ?? LOCAL);
  const [isAutomatic, setAutomatic] = useState(saved.isAutomatic);
  const isLocal = choice.startsWith(LOCAL);
  const local = useReply(
    useCallback(
      async () => (isLocal && choice !== LOCAL ? call('secondReader.describe', { choice }) : null),
      [choice, isLocal],
    ),
  );
  const offer = isLocal ? (local.isStale ? null : local.value) : offers.find((one) => one.choice === choice);

  async function save(chosen: ReaderOffer | null): Promise<void> {
    await call('secondReader.choose', { choice: chosen?.choice ?? null, isAutomatic });
    closeDialog();
    if (chosen && thenRead) await readAgain(thenRead);
    else toast(chosen ? `Your second reader is ${chosen.label}` : 'The second reader is off');
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    if (offer) save(offer).catch(reportError);
  }

  const footer = (
    <>
      {saved.choice !== null && <Button onClick={() => save(null).catch(reportError)}>Turn off</Button>}
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" type="submit" form={id} disabled={!offer}>
        {thenRead ? 'Read this plan' : saved.choice === null ? 'Turn on' : 'Save'}
      </Button>
    </>
  );
  return (
    <Dialog
      title="Second reader"
      description="Your own agent or model says which lines are tasks, decisions and messages. It answers with line numbers alone, so it cannot change a plan."
      footer={footer}
      onClose={closeDialog}
    >
      <form id={id} className={styles.form} onSubmit={submit}>
        <div className={styles.fields}>
          <Select
            aria-label="Reader"
            value={isLocal ? LOCAL : choice}
            onChange={(event) => setChoice(event.target.value)}
          >
            {offers.map((one) => (
              <option key={one.choice} value={one.choice}>
                {sentenceOf(one.label)}
              </option>
            ))}
            <option value={LOCAL}>A local model, in Ollama</option>
          </Select>
          {isLocal && (
            <Input
              aria-label="Model"
              placeholder="Its name in ollama list"
              spellCheck={false}
              value={choice.slice(LOCAL.length)}
              onChange={(event) => setChoice(LOCAL + event.target.value.trim())}
            />
          )}
        </div>
        <div className={styles.about} aria-live="polite">
          {isLocal && !local.isStale && local.error && <Notice tone="warning">{local.error}</Notice>}
          {offer && (
            <>
              <p>
                <strong>The whole text of each plan that it reads {offer.destination}.</strong>
              </p>
              <Disclosure summary="The command that Plandeck runs">
                <code>{offer.command}</code>
              </Disclosure>
            </>
          )}
        </div>
        <label className={styles.automatic}>
          <input
            type="checkbox"
            checked={isAutomatic}
            onChange={(event) => setAutomatic(event.target.checked)}
          />
          Read each new plan by itself, once
        </label>
      </form>
    </Dialog>
  );
}
