import { Check, Undo2 } from 'lucide-react';
import { memo, useState, type ReactElement } from 'react';
import type { KnownDecision } from '../../../shared/api/plans';
import { chosenOptions, joinKeys } from '../../../shared/plan/choice';
import { plainText } from '../../../shared/plan/rich';
import { Folding } from '../parts/Folding';
import { ItemFrame } from '../parts/ItemFrame';
import { nestedIn } from '../parts/nesting';
import { Awaited, Receipt } from '../../base/presence/OnDecision';
import { RichText } from '../../base/rich/RichText';
import { actOn } from '../../base/store/actions';
import { openField } from '../../base/store/typing';
import { Button } from '../../base/ui';
import { sayStamp } from '../../base/ui/sayStamp';
import { useToday } from '../../base/store/clock';
import styles from './DecisionCard.module.css';
import { answerField, FreeAnswer } from './FreeAnswer';
import { changeSeveral, OptionButton, toggled } from './OptionButton';
import { Reopened } from './Reopened';
import { Suggestions } from './Suggestions';

const LONG_QUESTION = 120;

interface DecisionCardProps {
  path: string;
  decision: KnownDecision;
}

export const DecisionCard = memo(function DecisionCard({ path, decision }: DecisionCardProps): ReactElement {
  const { options, answer, context, remarks } = decision;
  const today = useToday();
  const chosen = chosenOptions(decision);
  // Several options are picked first and written together, so that a waiting agent never sees half an answer.
  const [picked, setPicked] = useState<{ rev: string; keys: string[] } | null>(null);
  const keys = picked?.rev === decision.rev ? picked.keys : [];
  const toggle = (key: string): void => setPicked({ rev: decision.rev, keys: toggled(decision, keys, key) });
  const picking = decision.many && answer === null ? { keys, toggle } : undefined;

  function change(): void {
    void actOn(decision, { type: 'undecide' }, path);
    setPicked({ rev: decision.rev, keys: chosen.map(({ key }) => key) });
    const isOwnWords = answer !== null && chosen.length === 0 && !decision.suggested.includes(answer);
    if (isOwnWords) openField(answerField(path, decision), answer);
  }

  const choices = options.length > 0 && (
    <div className={styles.options}>
      {options.map((option, index) => (
        <OptionButton key={index} path={path} decision={decision} option={option} picking={picking} />
      ))}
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
      <Folding isSettled={answer !== null && nestedIn(decision).length === 0}>
        <h3
          className={styles.question}
          dir="auto"
          data-long={decision.question.length > LONG_QUESTION || undefined}
        >
          <RichText nodes={decision.title} inline />
        </h3>
        {answer === null && decision.earlier && (
          <Reopened path={path} decision={decision} earlier={decision.earlier} />
        )}
        {hasBody && body}
        <div className={styles.footer}>
          {answer === null ? (
            <div className={styles.answers}>
              {decision.suggested.length > 0 && <Suggestions path={path} decision={decision} />}
              {picking && (
                <Button
                  variant={keys.length > 0 ? 'primary' : 'secondary'}
                  disabled={keys.length === 0}
                  hotkey="Enter"
                  onClick={() => changeSeveral(path, decision, keys)}
                >
                  {keys.length > 0 ? `Answer with ${joinKeys(keys)}` : 'Pick one or more'}
                </Button>
              )}
              <FreeAnswer path={path} decision={decision} />
              <Awaited path={path} id={decision.id} />
            </div>
          ) : (
            <div className={styles.outcome}>
              <Check aria-hidden />
              <p dir="auto">
                <strong data-chosen={chosen.map(({ title }) => plainText(title)).join(', ') || undefined}>
                  Decided: {answer}
                </strong>{' '}
                <span className={styles.status} title={decision.status ?? undefined}>
                  {decision.status && sayStamp(decision.status, today)}
                </span>{' '}
                <Receipt path={path} id={decision.id} />
              </p>
              <Button variant="ghost" icon={Undo2} hotkey="x" onClick={change}>
                Change
              </Button>
            </div>
          )}
        </div>
      </Folding>
    </ItemFrame>
  );
});
