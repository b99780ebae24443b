import { useState, type FormEvent, type ReactElement } from 'react';
import type { SlackPlace } from '../../../../shared/api/drafts';
import { Button, Input, Notice } from '../../../base/ui';
import styles from './SendDialog.module.css';

interface ThreadQuestionProps {
  place: SlackPlace;
  problem: string | null;
  /** Empty for a new message. */
  onAnswer: (link: string) => void;
}

export function ThreadQuestion({ place, problem, onAnswer }: ThreadQuestionProps): ReactElement {
  const [link, setLink] = useState('');

  function submit(event: FormEvent): void {
    event.preventDefault();
    onAnswer(link.trim());
  }

  return (
    <form className={styles.parts} onSubmit={submit}>
      {problem ? (
        <Notice tone="warning">{problem}</Notice>
      ) : (
        <p>The draft is for a thread in {place.label}, but does not say which.</p>
      )}
      <Input
        aria-label="Link to the thread"
        placeholder="In Slack, choose “Copy link” on the message, and paste it here"
        value={link}
        onChange={(event) => setLink(event.target.value)}
        autoFocus
      />
      <div className={styles.row}>
        <Button type="submit" variant="primary" disabled={link.trim() === ''}>
          Use this thread
        </Button>
        <Button onClick={() => onAnswer('')}>Make it a new message</Button>
      </div>
    </form>
  );
}
