import { MessageSquarePlus, X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { Passage } from '../../../shared/api/review';
import { isElement } from '../../../shared/plan/rich';
import { plural } from '../../../shared/plural';
import { RichText } from '../../base/rich/RichText';
import { Button, Dialog, TextArea } from '../../base/ui';
import { Diff } from '../../base/ui/Diff';
import styles from './ReviewDialog.module.css';
import {
  decide,
  setNotes,
  useReviews,
  WHOLE_PLAN,
  writtenNotes,
  type HeldReview,
  type ReviewNotes,
} from './store';

const NO_NOTES: ReviewNotes = {};
const NAMED_BY = 60;
/** The dialog opens by itself, so a click that was on its way elsewhere must not decide. */
const ARMED_AFTER_MS = 600;

/** A key for each passage. Identical passages are numbered, so that the agent can tell them apart too. */
function keysOf(passages: Passage[]): string[] {
  const counts = new Map<string, number>();
  return passages.map(({ text }) => {
    const words = text || '(no words)';
    const count = (counts.get(words) ?? 0) + 1;
    counts.set(words, count);
    return count === 1 ? words : `(occurrence ${count}) ${words}`;
  });
}

export function ReviewDialog({ review, onClose }: { review: HeldReview; onClose: () => void }): ReactElement {
  const { conversation, passages, previous, project, text } = review;
  const notes = useReviews((reviews) => reviews.notes[conversation] ?? NO_NOTES);
  const [opened, setOpened] = useState<string | null>(null);
  const [isArmed, setArmed] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setArmed(true), ARMED_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  const keys = keysOf(passages);
  const count = writtenNotes(notes).length;
  const onEarlierText = Object.keys(notes).filter((key) => key !== WHOLE_PLAN && !keys.includes(key));

  function setNote(key: string, note: string | null): void {
    const others = Object.entries(notes).filter(([other]) => other !== key);
    setNotes(conversation, note === null ? Object.fromEntries(others) : { ...notes, [key]: note });
  }

  const noteOn = (key: string): ReactElement => (
    <div className={styles.note}>
      <TextArea
        rows={1}
        autoFocus={key === opened}
        aria-label={`Note on: ${key.slice(0, NAMED_BY)}`}
        placeholder="What should change here?"
        value={notes[key]}
        onChange={(event) => setNote(key, event.target.value)}
      />
      <Button size="small" icon={X} label="Remove this note" onClick={() => setNote(key, null)} />
    </div>
  );

  const footer = (
    <>
      <TextArea
        className={styles.whole}
        rows={1}
        aria-label="Note on the whole plan"
        placeholder="A note on the whole plan…"
        value={notes[WHOLE_PLAN] ?? ''}
        onChange={(event) => setNote(WHOLE_PLAN, event.target.value || null)}
      />
      {count > 0 && <span className={styles.quiet}>{plural(count, 'note')}</span>}
      <Button
        variant={count > 0 ? 'primary' : 'secondary'}
        disabled={!isArmed}
        onClick={() => decide(review, false)}
      >
        Request changes
      </Button>
      <Button
        variant={count > 0 ? 'secondary' : 'primary'}
        disabled={!isArmed}
        onClick={() => decide(review, true)}
      >
        Approve
      </Button>
    </>
  );

  return (
    <Dialog
      title={previous === null ? 'Review the plan' : 'Review the revised plan'}
      description={`Claude Code in ${project} starts no work until you approve.`}
      size="wide"
      footer={footer}
      onClose={onClose}
    >
      {/* The focus starts here, so that a key that was meant for something else presses no button. */}
      <div className={styles.page} tabIndex={0} role="document" aria-label="The submitted plan">
        {previous !== null && (
          <section className={styles.changes}>
            <h3 className={styles.quiet}>What changed since you sent it back</h3>
            <Diff older={previous} newer={text} />
          </section>
        )}
        {passages.map(({ nodes }, index) => {
          const key = keys[index] ?? '';
          return (
            <div
              key={key}
              className={styles.passage}
              data-entry={isElement(nodes[0], 'ul', 'ol') || undefined}
              data-noted={key in notes || undefined}
            >
              <RichText nodes={nodes} />
              {key in notes ? (
                noteOn(key)
              ) : (
                <Button
                  className={styles.add}
                  size="small"
                  icon={MessageSquarePlus}
                  label={`Add a note on: ${key.slice(0, NAMED_BY)}`}
                  onClick={() => {
                    setOpened(key);
                    setNote(key, '');
                  }}
                />
              )}
            </div>
          );
        })}
        {onEarlierText.map((key) => (
          <div key={key} className={styles.passage} data-noted>
            <p className={styles.quiet}>On a passage that is no longer in the plan: {key}</p>
            {noteOn(key)}
          </div>
        ))}
      </div>
    </Dialog>
  );
}
