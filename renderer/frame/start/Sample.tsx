import { useState, type ReactElement } from 'react';
import { Button } from '../../base/ui';
import styles from './FirstRun.module.css';

const QUESTION = 'When do we ship?';
const OPTIONS = { A: 'Today', B: 'Monday' };

/** The whole round between an agent and its user, on one question that can be answered here. It writes no file. */
export function Sample(): ReactElement {
  const [answer, setAnswer] = useState<string | null>(null);
  const options = Object.entries(OPTIONS);
  return (
    <ol className={styles.steps}>
      <li>
        <h2>Your agent writes a plan, in any Markdown</h2>
        <pre className={styles.file}>
          {[`### ${QUESTION}`, ...options.map(([key, text]) => `- Option ${key}: ${text}`)].join('\n')}
        </pre>
      </li>
      <li>
        <h2>You answer, tick tasks and copy drafts here</h2>
        <div className={styles.card} role="group" aria-label={`Sample: ${QUESTION}`}>
          <strong>{QUESTION}</strong>
          {options.map(([key, text]) => (
            <Button key={key} aria-pressed={key === answer} onClick={() => setAnswer(key)}>
              {text}
            </Button>
          ))}
        </div>
      </li>
      <li>
        <h2>Your agent finds the answer in the same file</h2>
        <pre className={styles.file} data-marked={answer !== null || undefined} aria-live="polite">
          {answer ? `**Decided:** Option ${answer}` : 'Try it: press Today or Monday.'}
        </pre>
      </li>
    </ol>
  );
}
