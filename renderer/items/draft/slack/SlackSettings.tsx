import { Check } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { SlackAccount, SlackStatus } from '../../../../shared/api/drafts';
import { messageOf } from '../../../../shared/errors';
import { call } from '../../../base/bridge';
import { reportError } from '../../../base/store';
import { Button, Notice } from '../../../base/ui';
import styles from './SendDialog.module.css';
import { useSlackStatus } from './store';

function describe({ source }: SlackStatus, canStore: boolean): string {
  if (source === 'environment') return 'The token comes from PLANDECK_SLACK_TOKEN.';
  if (source === 'keychain') return 'The token is protected by this computer’s keychain.';
  const how = canStore
    ? 'copy your Slack app’s user token (xoxp-…), and Plandeck will keep it in the keychain.'
    : 'start Plandeck with your Slack app’s user token in PLANDECK_SLACK_TOKEN. There is no keychain here to protect one.';
  return `Optional: Copy and Open need no account. To send from Plandeck, ${how}`;
}

function AccountNotice({ account }: { account: SlackAccount }): ReactElement {
  const { user, team, missingScopes, isBot } = account;
  const isFit = missingScopes.length === 0 && !isBot;
  return (
    <Notice tone={isFit ? 'success' : 'warning'} icon={isFit ? Check : undefined}>
      Connected to {team} as {user}.
      {isBot &&
        ' The token is a bot’s, so messages come from the app. To post as you, use the one that starts with xoxp-.'}
      {missingScopes.length > 0 && ` The token lacks ${missingScopes.join(', ')}.`}
    </Notice>
  );
}

export function SlackSettings(): ReactElement | null {
  const status = useSlackStatus();
  const [result, setResult] = useState<SlackAccount | string | null>(null);
  const [isBusy, setBusy] = useState(false);
  const [canStore, setCanStore] = useState<boolean | null>(null);
  useEffect(() => void call('slack.canStoreToken', null).then(setCanStore, reportError), []);
  if (!status || canStore === null) return null;

  async function run(name: 'slack.connect' | 'slack.test' | 'slack.disconnect'): Promise<void> {
    if (isBusy) return;
    setBusy(true);
    setResult(null);
    setResult(await call(name, null).catch(messageOf));
    setBusy(false);
  }

  return (
    <div className={styles.parts} aria-busy={isBusy}>
      <p className={styles.quiet}>{describe(status, canStore)}</p>
      {(status.source || canStore) && (
        <div className={styles.row}>
          {status.source && <Button onClick={() => run('slack.test')}>Test connection</Button>}
          {status.source !== 'environment' && (
            <Button onClick={() => run('slack.connect')}>Use the token on the clipboard</Button>
          )}
          {status.source === 'keychain' && (
            <Button onClick={() => run('slack.disconnect')}>Forget the token</Button>
          )}
        </div>
      )}
      {isBusy && <p role="status">Asking Slack…</p>}
      {typeof result === 'string' ? (
        <Notice tone="danger">{result}</Notice>
      ) : (
        result && <AccountNotice account={result} />
      )}
    </div>
  );
}
