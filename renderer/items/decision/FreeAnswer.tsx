import { PenLine } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Decision } from '../../../shared/plan/types';
import { Composer, ShelvedWords } from '../parts/Composer';
import { openField, typing } from '../../base/store/typing';
import { Button } from '../../base/ui';
import styles from './DecisionCard.module.css';

export const answerField = (path: string, { id }: Decision) =>
  ({ path, itemId: id, purpose: 'answer' }) as const;

/** An answer in the user's own words: the main way where there are no options, else one press away. */
export function FreeAnswer({ path, decision }: { path: string; decision: Decision }): ReactElement {
  const field = answerField(path, decision);
  const typed = typing.useOne(field);
  if (decision.options.length === 0 || (typed && !typed.isShelved))
    return <Composer field={field} item={decision} text={typed?.text ?? ''} hotkey="o Enter" />;
  return (
    <div className={styles.other}>
      <Button variant="ghost" icon={PenLine} hotkey="o" onClick={() => openField(field)}>
        Other…
      </Button>
      {typed && <ShelvedWords typed={typed} />}
    </div>
  );
}
