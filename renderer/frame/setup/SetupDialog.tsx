import { Check, Copy } from 'lucide-react';
import { useCallback, useState, type ReactElement } from 'react';
import { AGENT_NAMES, AGENT_TITLES, type SetupPreview, type SetupRequest } from '../../../shared/api/setup';
import { call } from '../../base/bridge';
import { useReply } from '../../base/store/useReply';
import { writeClipboard } from '../../base/ui/clipboard';
import { Diff } from '../../base/ui/Diff';
import { reportError } from '../../base/store';
import { closeDialog } from '../../base/store/view';
import { Button, Dialog, Notice, toast } from '../../base/ui';
import { Disclosure } from '../../base/ui/Disclosure';
import { PlanModeOptions } from './PlanModeOptions';
import styles from './SetupDialog.module.css';
import { useSetupAgent } from './store';

export function SetupDialog(): ReactElement {
  const first = useSetupAgent((state) => state.agent);
  const [request, setRequest] = useState<SetupRequest>({ agent: first, remove: false });
  const [isWriting, setWriting] = useState(false);
  const { value, error, isStale } = useReply(useCallback(() => call('setup.preview', request), [request]));
  const preview = isStale ? null : value;
  const { agent, remove } = request;
  const title = AGENT_TITLES[agent];
  const isAsAsked = preview?.changes.length === 0;

  async function apply({ version }: SetupPreview): Promise<void> {
    setWriting(true);
    await call('setup.apply', { ...request, version }).then(
      () => remove && toast(`${title} is no longer connected`),
      reportError,
    );
    setWriting(false);
    setRequest({ agent, remove: false });
  }

  const footer = isAsAsked ? (
    <>
      {!remove && <Button onClick={() => setRequest({ agent, remove: true })}>Disconnect…</Button>}
      <Button variant="primary" onClick={closeDialog}>
        Done
      </Button>
    </>
  ) : (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" disabled={!preview || isWriting} onClick={() => preview && apply(preview)}>
        {remove ? 'Disconnect' : 'Connect'} {title}
      </Button>
    </>
  );

  return (
    <Dialog
      title="Connect an agent"
      description="It learns how to write plans here, and hears of each click while it works."
      size="wide"
      footer={footer}
      onClose={closeDialog}
    >
      <div className={styles.parts} aria-busy={isStale}>
        <div className={styles.agents} role="group" aria-label="Agent">
          {AGENT_NAMES.map((name) => (
            <Button
              key={name}
              aria-pressed={name === agent}
              onClick={() => setRequest({ agent: name, remove: false })}
            >
              {AGENT_TITLES[name]}
            </Button>
          ))}
        </div>
        {agent === 'claude' && !remove && value?.planMode && (
          <PlanModeOptions planMode={value.planMode} request={request} onChange={setRequest} />
        )}
        {error && !isStale && <Notice tone="warning">{error}</Notice>}
        {preview && !isAsAsked && <Changes {...preview} />}
        {isAsAsked && !remove && <Connected title={title} preview={preview} />}
      </div>
    </Dialog>
  );
}

function Changes({ changes }: SetupPreview): ReactElement {
  return (
    <div className={styles.changes}>
      <p className={styles.quiet}>These files in the folder will change. Your own settings in them stay.</p>
      {changes.map(({ name, before, after }) => {
        const fate = before === null ? 'new' : after === null ? 'deleted' : 'changed';
        const summary = (
          <>
            <code>{name}</code> {fate}
          </>
        );
        return (
          <Disclosure key={name} summary={summary}>
            <Diff older={before ?? ''} newer={after ?? ''} />
          </Disclosure>
        );
      })}
    </div>
  );
}

function Connected({ title, preview }: { title: string; preview: SetupPreview }): ReactElement {
  const { notes, prompt } = preview;
  const copy = (): Promise<unknown> =>
    writeClipboard(prompt).then(() => toast('Copied the prompt'), reportError);
  return (
    <>
      <Notice tone="success" icon={Check}>
        {title} is connected. {notes.join(' ')}
      </Notice>
      <figure className={styles.starter}>
        <figcaption className={styles.quiet}>For a first plan, tell it:</figcaption>
        <blockquote>{prompt}</blockquote>
        <Button icon={Copy} onClick={copy}>
          Copy the prompt
        </Button>
      </figure>
    </>
  );
}
