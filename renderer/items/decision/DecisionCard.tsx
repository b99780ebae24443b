import { Check, Undo2 } from 'lucide-react';
import { memo, useState, type ReactElement } from 'react';
import type { KnownDecision } from '../../../shared/api/plans';
import { chosenOptions, joinKeys } from '../../../shared/plan/choice';
import { ItemFrame } from '../parts/ItemFrame';
import { nestedIn } from '../parts/nesting';
import { Awaited, Receipt } from '../../base/presence/OnDecision';
import { RichText } from '../../base/rich/RichText';
import { actOn } from '../../base/store/actions';
import { openField } from '../../base/store/typing';
import { Button } from '../../base/ui';
import { Disclosure } from '../../base/ui/Disclosure';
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
  // Only a decision that was settled before it was drawn is folded: a click must not move the page.
  const [wasEverOpen, setWasEverOpen] = useState(answer === null);
  if (answer === null && !wasEverOpen) setWasEverOpen(true);
  const isFolded = !wasEverOpen && nestedIn(decision).length === 0;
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
      {options.map(
        (option, index) =>
          !(isFolded && chosen.includes(option)) && (
            <OptionButton key={index} path={path} decision={decision} option={option} picking={picking} />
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
      {isFolded && chosen.length > 0 && (
        <div className={styles.body}>
          {chosen.map((option) => (
            <OptionButton key={option.key} path={path} decision={decision} option={option} />
          ))}
        </div>
      )}
      {hasBody && !isFolded && body}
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
              <strong>Decided: {answer}</strong> <span className={styles.status}>{decision.status}</span>{' '}
              <Receipt path={path} id={decision.id} />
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
