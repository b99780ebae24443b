import type { ReactElement } from 'react';
import type { DraftCopy } from '../../../shared/api/typing';
import { isSameWording, wordingText, type Wording } from '../../../shared/message/wording';
import type { Action } from '../../../shared/patch/types';
import { actInSequence, actOn } from '../../base/store/actions';
import { Button, Dialog, Notice } from '../../base/ui';
import { deferred } from '../../base/ui/deferred';
import { forgetCopy, useStaleCopy, withdrawStaleAlert } from './copies';
import type { DraftProps } from './types';

const WordChanges = deferred(async () => (await import('./WordChanges')).WordChanges);

function Changes({ before, after }: { before: Wording; after: Wording }): ReactElement {
  return <WordChanges before={wordingText(before)} after={wordingText(after)} />;
}

/** Says so when a draft no longer has the words that were copied, or sent. */
export function ChangedWords(props: DraftProps): ReactElement | null {
  const { draft } = props;
  const copy = useStaleCopy(props);
  if (draft.sentAs && draft.state === 'sent') {
    return (
      <Notice tone="warning">
        This draft was changed after you sent it.
        <Changes before={draft.sentAs} after={draft} />
      </Notice>
    );
  }
  if (!copy) return null;
  const forget = (
    <Button size="small" onClick={() => forgetCopy(copy)}>
      I did not use it
    </Button>
  );
  return (
    <Notice tone="warning" actions={forget}>
      This draft has changed since you copied it.
      <Changes before={copy.wording} after={draft} />
    </Notice>
  );
}

/** Puts the copied words back, and tells the agent what of its own did not go out. */
function actionsToRecord(copied: Wording, draft: Wording): Action[] {
  const isRerouted = !isSameWording({ ...copied, body: '' }, { ...draft, body: '' });
  const routing = isRerouted ? `\n${wordingText({ ...copied, body: '' })}` : '';
  return [
    ...(copied.body === draft.body ? [] : [{ type: 'edit', body: copied.body } as const]),
    { type: 'sent' },
    {
      type: 'note',
      text: `I sent this as it was when I copied it. The later change was not sent.${routing}`,
    },
  ];
}

/** Asks which wording was sent, before a draft that changed after its copy is marked as sent. */
export function WhichWasSent(props: DraftProps & { copy: DraftCopy; onClose(): void }): ReactElement {
  const { path, draft, copy, onClose } = props;

  function sentCopy(): void {
    onClose();
    withdrawStaleAlert();
    void actInSequence(
      draft,
      actionsToRecord(copy.wording, draft),
      path,
      'Marked the words that you copied sent',
    );
  }

  function sentNew(): void {
    onClose();
    withdrawStaleAlert();
    void actOn(draft, { type: 'sent' }, path);
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button onClick={sentNew}>I sent the new words</Button>
      <Button variant="primary" onClick={sentCopy}>
        I sent what I copied
      </Button>
    </>
  );
  return (
    <Dialog
      title="Which words did you send?"
      description="The draft has changed since you copied it. If you sent your copy, its words go back into the plan, with a note for the agent."
      footer={footer}
      onClose={onClose}
    >
      <Changes before={copy.wording} after={draft} />
    </Dialog>
  );
}
