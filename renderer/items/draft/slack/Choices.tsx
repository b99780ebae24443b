import type { ReactElement } from 'react';
import { Button } from '../../../base/ui';
import styles from './Choices.module.css';

interface ChoicesProps<Choice> {
  choices: Choice[];
  onChoose: (choice: Choice) => void;
}

/** Asks which channel or person a draft means. */
export function Choices<Choice extends { label: string; detail: string }>({
  choices,
  onChoose,
}: ChoicesProps<Choice>): ReactElement {
  return (
    <div className={styles.choices}>
      <p>The draft could mean more than one. Which is it?</p>
      {choices.map((choice, index) => (
        <Button key={index} className={styles.choice} onClick={() => onChoose(choice)}>
          {choice.label} <span className={styles.detail}>{choice.detail}</span>
        </Button>
      ))}
    </div>
  );
}
