import type { ReactElement } from 'react';
import type { EarlierChoice } from '../../../shared/api/plans';
import type { Decision } from '../../../shared/plan/types';
import { actOn } from '../../base/store/actions';
import { Button, Notice } from '../../base/ui';
import styles from './DecisionCard.module.css';

interface ReopenedProps {
  path: string;
  decision: Decision;
  earlier: EarlierChoice;
}

/** Shows the option that the user chose, when the decision's options have changed since. */
export function Reopened({ path, decision, earlier }: ReopenedProps): ReactElement {
  const { key, text, details, nowKey } = earlier;
  const clear = (
    <Button size="small" onClick={() => actOn(decision, { type: 'undecide' }, path)}>
      Clear the old mark
    </Button>
  );
  return (
    <div className={styles.reopened}>
      <Notice tone="warning" actions={clear}>
        <p>
          You chose {key}
          {text !== null && (
            <>
              : <strong dir="auto">{text}</strong> <bdi>{details}</bdi>
            </>
          )}
        </p>
        <p>
          {nowKey
            ? `The agent has since made that option ${nowKey}`
            : 'The agent has since changed the options'}
          , but the file still says {key}. Please choose again.
        </p>
      </Notice>
    </div>
  );
}
