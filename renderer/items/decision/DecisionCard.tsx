import { Check, Undo2 } from 'lucide-react';
import { memo, useState, type ReactElement } from 'react';
import type { KnownDecision } from '../../../shared/api/plans';
import { ItemFrame } from '../parts/ItemFrame';
import { nestedIn } from '../parts/nesting';
import { RichText } from '../../base/rich/RichText';
import { actOn } from '../../base/store/actions';
import { openField } from '../../base/store/typing';
import { Button } from '../../base/ui';
import { Disclosure } from '../../base/ui/Disclosure';
import styles from './DecisionCard.module.css';
import { answerField, FreeAnswer } from './FreeAnswer';
import { OptionButton } from './OptionButton';
import { Reopened } from './Reopened';

interface DecisionCardProps {
  path: string;
  decision: KnownDecision;
}

export const DecisionCard = memo(function DecisionCard({ path, decision }: DecisionCardProps): ReactElement {
  const { options, answer, context, remarks } = decision;
  // Only a decision that was settled before it was drawn is folded: a click must not move the page.
  const [wasEverOpen, setWasEverOpen] = useState(answer === null);
  if (answer === null && !wasEverOpen) setWasEverOpen(true);
  const isFolded = !wasEverOpen && nestedIn(decision).length === 0;
  const chosen = options.find(({ key }) => key === answer);

  function change(): void {
    void actOn(decision, { type: 'undecide' }, path);
    if (answer !== null && !chosen) openField(answerField(path, decision), answer);
  }

  const choices = options.length > 0 && (
    <div className={styles.options}>
      {options.map(
        (option, index) =>
          !(isFolded && option === chosen) && (
            <OptionButton key={index} path={path} decision={decision} option={option} />
          ),
      )}
    </div>
  );
  const body = (
    <div className={styles.body}>
      <RichText className={styles.prose} nodes={context} />
      {choices}
      <RichText className={styles.prose} nodes={remarks} />
    </div>
  );
  const hasBody = options.length + context.length + remarks.length > 0;

  return (
    <ItemFrame path={path} item={decision} label={`Decision: ${decision.question}`}>
      <h3 className={styles.question} dir="auto">
        <RichText nodes={decision.title} inline />
      </h3>
      {answer === null && decision.earlier && (
        <Reopened path={path} decision={decision} earlier={decision.earlier} />
      )}
      {isFolded && chosen && (
        <div className={styles.body}>
          <OptionButton path={path} decision={decision} option={chosen} />
        </div>
      )}
      {hasBody && !isFolded && body}
      <div className={styles.footer}>
        {answer === null ? (
          <FreeAnswer path={path} decision={decision} />
        ) : (
          <div className={styles.outcome}>
            <Check aria-hidden />
            <p dir="auto">
              <strong>Decided: {answer}</strong> <span className={styles.status}>{decision.status}</span>
            </p>
            <Button variant="ghost" icon={Undo2} hotkey="x" onClick={change}>
              Change
            </Button>
          </div>
        )}
      </div>
      {hasBody && isFolded && (
        <Disclosure summary={options.length > 1 ? 'Context and options' : 'Context'}>{body}</Disclosure>
      )}
    </ItemFrame>
  );
});
