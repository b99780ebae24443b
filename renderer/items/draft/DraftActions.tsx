import {
  Check,
  ChevronDown,
  Code,
  Copy,
  Pencil,
  Plug,
  Send,
  Text,
  TextQuote,
  Type,
  Undo2,
} from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { openSendDialog, useSlackStatus } from './slack/store';
import { actOn, openDialog, reportError } from '../../base/store';
import { Button, Menu, toast, type MenuEntry } from '../../base/ui';
import { withCautions } from './cautions';
import { writeClipboard } from '../../base/ui/clipboard';
import { noteCopy, useStaleCopy } from './copies';
import styles from './DraftCard.module.css';
import { openEditor } from './edits';
import { OpenButton } from './OpenButton';
import { WhichWasSent } from './StaleCopy';
import type { CautionedDraft } from './types';

export function DraftActions({ cautions, ...props }: CautionedDraft): ReactElement {
  const { path, draft, forms } = props;
  const { state } = draft;
  const { text, blockText, wholeText } = forms;
  const [copiedRev, setCopiedRev] = useState<string | null>(null);
  const [isAsking, setAsking] = useState(false);
  const stale = useStaleCopy(props);
  const status = useSlackStatus();
  const isReady = state === 'ready';
  const isCopied = isReady && copiedRev === draft.rev;
  const isForSlack = isReady && forms.destination.kind === 'slack';
  const mark = (type: 'sent' | 'unsent' | 'skip' | 'unskip'): void => void actOn(draft, { type }, path);

  function copy(message: string, plain: string, html?: string | null): void {
    writeClipboard(plain, html).then(() => {
      setCopiedRev(draft.rev);
      noteCopy(path, draft);
      toast(
        withCautions(message, cautions),
        isReady ? { action: { label: 'Mark as sent', keys: 's', run: () => mark('sent') } } : {},
      );
    }, reportError);
  }

  const entries: MenuEntry[] = [
    blockText !== null && {
      label: 'Copy the block alone',
      icon: TextQuote,
      onSelect: () => copy('Copied the block', blockText, forms.blockHtml),
    },
    wholeText !== null && {
      label: 'Copy with the words around it',
      icon: Text,
      onSelect: () =>
        copy('Copied with the words around it, which may be meant for you alone', wholeText, forms.wholeHtml),
    },
    { label: 'Copy as plain text', icon: Type, onSelect: () => copy('Copied as plain text', text) },
    {
      label: 'Copy as Slack markup',
      icon: Code,
      onSelect: () => copy('Copied as Slack markup', forms.mrkdwn),
    },
    isForSlack &&
      !status?.source && {
        label: 'Connect Slack to send from here…',
        icon: Plug,
        onSelect: () => openDialog({ name: 'settings' }),
      },
  ];

  return (
    <div className={styles.actions}>
      <Button
        variant={isReady && !isCopied && cautions.length === 0 ? 'primary' : 'secondary'}
        icon={isCopied ? Check : Copy}
        hotkey="c"
        onClick={() => copy('Copied', text, forms.html)}
      >
        Copy
      </Button>
      {isReady && (
        <Button icon={Pencil} hotkey="e" onClick={() => openEditor(path, draft)}>
          Edit
        </Button>
      )}
      {isReady && <OpenButton {...props} cautions={cautions} />}
      {isForSlack && status?.source && (
        <Button icon={Send} hotkey="p" aria-haspopup="dialog" onClick={() => openSendDialog(props)}>
          Send
        </Button>
      )}
      <div className={styles.marks}>
        {state !== 'skipped' && (
          <Button
            variant={isCopied ? 'primary' : 'ghost'}
            icon={isReady ? undefined : Undo2}
            hotkey="s"
            onClick={() => (stale ? setAsking(true) : mark(isReady ? 'sent' : 'unsent'))}
          >
            {isReady ? 'Mark sent' : 'Mark unsent'}
          </Button>
        )}
        {state !== 'sent' && (
          <Button
            variant="ghost"
            icon={isReady ? undefined : Undo2}
            hotkey="x"
            onClick={() => mark(isReady ? 'skip' : 'unskip')}
          >
            {isReady ? 'Drop' : 'Bring back'}
          </Button>
        )}
        <Menu label="More" icon={ChevronDown} entries={entries} />
      </div>
      {isAsking && stale && <WhichWasSent {...props} copy={stale} onClose={() => setAsking(false)} />}
    </div>
  );
}
