import { PenLine } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Decision } from '../../shared/plan/types';
import { Composer } from '../item/Composer';
import { setTypedText, useTypedText } from '../store/typing';
import { Button } from '../ui';
import styles from './DecisionCard.module.css';

/** An answer in the user's own words: the main way where there are no options, else one press away. */
export function FreeAnswer({ path, decision }: { path: string; decision: Decision }): ReactElement {
  const field = { path, itemId: decision.id, purpose: 'answer' } as const;
  const isTyping = useTypedText(field) !== undefined;
  const isOnlyWay = decision.options.length === 0;
  if (isTyping || isOnlyWay) {
    return <Composer path={path} item={decision} purpose="answer" isPermanent={isOnlyWay} hotkey="o Enter" />;
  }
  return (
    <Button
      className={styles.other}
      variant="ghost"
      icon={PenLine}
      hotkey="o"
      onClick={() => setTypedText(field, '')}
    >
      Other…
    </Button>
  );
}
