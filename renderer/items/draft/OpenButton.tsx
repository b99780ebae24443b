import { ArrowUpRight } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { OpenLinks } from '../../../shared/api/drafts';
import { Choices } from './slack/Choices';
import { useSlackStatus } from './slack/store';
import { reportError } from '../../base/store';
import { Button, Dialog } from '../../base/ui';
import { followSlackLink, openInMail, openInSlack } from './openDraft';
import type { CautionedDraft } from './types';

export function OpenButton(props: CautionedDraft): ReactElement | null {
  const { destination } = props.forms;
  const [question, setQuestion] = useState<OpenLinks | null>(null);
  const isConnected = Boolean(useSlackStatus()?.source);
  // With no account, nothing can tell whether a bare name such as "Personal notes" is in Slack at all.
  const isBareName = destination.kind === 'slack' && destination.names.every(({ type }) => type === 'either');
  if (destination.kind === 'none' || (isBareName && !isConnected)) return null;

  async function open(): Promise<void> {
    if (destination.kind === 'mail') await openInMail(props, destination);
    else setQuestion(await openInSlack(props));
  }

  function choose({ url }: { url: string }): void {
    setQuestion(null);
    followSlackLink(url, question?.shortfall ?? null, props.cautions).catch(reportError);
  }

  return (
    <>
      <Button
        icon={ArrowUpRight}
        hotkey="o"
        title={destination.kind === 'mail' ? 'Open in your mail app' : 'Open in Slack'}
        onClick={() => open().catch(reportError)}
      >
        Open
      </Button>
      {question && (
        <Dialog title="Open in Slack" onClose={() => setQuestion(null)}>
          <Choices choices={question.links} onChoose={choose} />
        </Dialog>
      )}
    </>
  );
}
