import { useId, type ReactElement } from 'react';
import { chosenOptions, joinKeys } from '../../../shared/plan/choice';
import type { Decision, DecisionOption } from '../../../shared/plan/types';
import { RichText } from '../../base/rich/RichText';
import { actOn } from '../../base/store/actions';
import { shelveField } from '../../base/store/typing';
import { Badge } from '../../base/ui';
import { answerField } from './FreeAnswer';
import styles from './OptionButton.module.css';
import { useStillClick } from './useStillClick';

interface OptionButtonProps {
  path: string;
  decision: Decision;
  option: DecisionOption;
  /** While an open decision takes several options: the keys picked so far, and how to pick or drop one. */
  picking?: { keys: string[]; toggle(key: string): void };
}

/** Its own letter, as far as I (J and K move), and its number in the list. */
function keysFor(decision: Decision, option: DecisionOption): string {
  const position = String(decision.options.indexOf(option) + 1);
  const isNumberFree = position.length === 1 && !decision.options.some(({ key }) => key === position);
  const own = /^[A-I\d]$/i.test(option.key) && option.key.toLowerCase();
  return [own, isNumberFree && position].filter(Boolean).join(' ');
}

/** The keys with one more or one fewer, in the order of the options. */
export function toggled({ options }: Decision, keys: string[], key: string): string[] {
  return options.map((option) => option.key).filter((one) => keys.includes(one) !== (one === key));
}

export function changeSeveral(path: string, decision: Decision, keys: string[]): void {
  void actOn(
    decision,
    keys.length > 0 ? { type: 'decide', answer: joinKeys(keys) } : { type: 'undecide' },
    path,
  );
}

/** The whole row is the target. The details stand outside the button, so that their links and tasks work by themselves. */
export function OptionButton({ path, decision, option, picking }: OptionButtonProps): ReactElement {
  const id = useId();
  const chosenKeys = picking?.keys ?? chosenOptions(decision).map(({ key }) => key);
  const isChosen = chosenKeys.includes(option.key);
  const isRecommended = decision.recommended === option.key;

  const choose = useStillClick(({ target, currentTarget }) => {
    const own = (target as Element).closest('a, summary, [data-stop]');
    // The second test leaves out a dialog or a menu that was opened from in here.
    if (currentTarget.contains(own) || !currentTarget.contains(target as Element)) return;
    if (picking) return picking.toggle(option.key);
    shelveField(answerField(path, decision));
    if (decision.many) return changeSeveral(path, decision, toggled(decision, chosenKeys, option.key));
    if (!isChosen) void actOn(decision, { type: 'decide', answer: option.key }, path);
  });

  return (
    <div
      {...choose}
      className={styles.option}
      data-clickable
      data-passed={(decision.answer !== null && !isChosen) || undefined}
    >
      <button
        type="button"
        className={styles.button}
        aria-label={option.text || `Option ${option.key}`}
        aria-describedby={isRecommended ? id : undefined}
        aria-pressed={isChosen}
        aria-keyshortcuts={keysFor(decision, option)}
      >
        <span className={styles.key}>{option.key}</span>
        <span className={styles.title} dir="auto">
          <RichText nodes={option.title} inline />
          {isRecommended && (
            <span id={id} className={styles.badge}>
              <Badge tone="accent">Recommended</Badge>
            </span>
          )}
        </span>
      </button>
      <RichText className={styles.details} nodes={option.details} />
    </div>
  );
}
