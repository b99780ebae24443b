import { ClipboardCheck } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { useApp } from '../../base/store/app';
import { reportError } from '../../base/store/errors';
import { Button, Notice, toast } from '../../base/ui';
import { writeClipboard } from '../../base/ui/clipboard';
import { deferred } from '../../base/ui/deferred';
import {
  followReviews,
  setNotes,
  useReviews,
  writtenNotes,
  type HeldReview,
  type ReviewNotes,
} from './store';

const ReviewDialog = deferred<{ review: HeldReview; onClose: () => void }>(
  async () => (await import('./ReviewDialog')).ReviewDialog,
);

/** A review does not open over words that are being typed, or over another dialog. */
const isBusy = (): boolean =>
  document.querySelector('[role="dialog"], textarea:focus, input:focus:not([type="checkbox"])') !== null;

const show = (shown: string | null): void => useReviews.setState({ shown });

function UnsentNotes({ conversation, notes }: { conversation: string; notes: ReviewNotes }): ReactElement {
  const text = writtenNotes(notes)
    .map((note) => (note.passage === null ? note.text : `On “${note.passage}”: ${note.text}`))
    .join('\n');
  const copy = (): Promise<unknown> =>
    writeClipboard(text).then(() => toast('Copied your notes'), reportError);
  const actions = (
    <>
      <Button size="small" onClick={copy}>
        Copy the notes
      </Button>
      <Button size="small" onClick={() => setNotes(conversation, {})}>
        Discard
      </Button>
    </>
  );
  return (
    <Notice tone="warning" actions={actions}>
      Claude Code no longer waits for your review, so your notes on its plan were not sent.
    </Notice>
  );
}

/** The plans that agents hold for review. A new one opens by itself, and one that was closed stays as a line. */
export function ReviewNotices(): ReactElement {
  const { held, shown, notes } = useReviews();
  const rootList = useApp(({ app }) => app?.folders.map(({ root }) => root).join('\0') ?? '');
  useEffect(() => {
    const stop = followReviews(rootList.split('\0'));
    return stop;
  }, [rootList]);
  const newest = held.at(-1)?.id;
  useEffect(() => {
    if (newest && !isBusy()) show(newest);
  }, [newest]);

  const open = held.find(({ id }) => id === shown);
  const unsent = Object.entries(notes).filter(
    ([conversation, own]) =>
      writtenNotes(own).length > 0 && !held.some((each) => each.conversation === conversation),
  );
  return (
    <>
      {held.map(({ id, project }) => (
        <Notice
          key={id}
          tone="accent"
          icon={ClipboardCheck}
          actions={
            <Button size="small" onClick={() => show(id)}>
              Review
            </Button>
          }
        >
          Claude Code in {project} is waiting for you to review its plan.
        </Notice>
      ))}
      {unsent.map(([conversation, own]) => (
        <UnsentNotes key={conversation} conversation={conversation} notes={own} />
      ))}
      {open && <ReviewDialog key={open.id} review={open} onClose={() => show(null)} />}
    </>
  );
}
