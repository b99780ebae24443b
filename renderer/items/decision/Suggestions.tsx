import type { ReactElement } from 'react';
import type { Decision } from '../../../shared/plan/types';
import { actOn } from '../../base/store/actions';
import { shelveField } from '../../base/store/typing';
import { Button } from '../../base/ui';
import styles from './DecisionCard.module.css';
import { answerField } from './FreeAnswer';

/** One-click answers for a question that lists no options: Yes and No, or the sides of its either-or. */
export function Suggestions({ path, decision }: { path: string; decision: Decision }): ReactElement {
  function choose(answer: string): void {
    shelveField(answerField(path, decision));
    void actOn(decision, { type: 'decide', answer }, path);
  }
  return (
    <div role="group" aria-label="Suggested answers" className={styles.suggestions}>
      {decision.suggested.map((answer, index) => (
        <Button key={answer} hotkey={String(index + 1)} onClick={() => choose(answer)}>
          <bdi>{answer}</bdi>
        </Button>
      ))}
    </div>
  );
}
