import type { ReactElement } from 'react';
import { PlandeckError } from '../../../shared/errors';
import { findItem } from '../../../shared/plan/items';
import { LEFT_OUT_BY_USER } from '../../../shared/plan/reasons';
import type { Doubt, Draft } from '../../../shared/plan/types';
import { call } from '../../base/bridge';
import type { Spot } from '../../base/store/correctionDialogs';
import { Button } from '../../base/ui';
import { correct } from '../correct/actions';
import styles from './Doubts.module.css';

/** Where the doubtful lines stand now. The plan may have changed since the card was drawn. */
async function spotOfDoubt(path: string, { id }: Draft, { text }: Doubt): Promise<Spot> {
  const { plan, version } = await call('plan.read', { path });
  const item = plan && findItem(plan, { id }).item;
  const doubt = item?.type === 'draft' && item.doubts.find((one) => one.text === text);
  if (!doubt) throw new PlandeckError('refused', 'Those lines have just changed. Look at the draft again.');
  return { path, version, line: doubt.first };
}

/** The lines that may or may not belong to a message, each with a button for either answer. */
export function Doubts({ path, draft }: { path: string; draft: Draft }): ReactElement {
  return (
    <>
      {draft.doubts.map((doubt) => {
        const { first, text, isInside, reason } = doubt;
        const settle = (as: 'inside' | 'outside') => (): void =>
          void correct(spotOfDoubt(path, draft, doubt), { as });
        return (
          <div key={first} role="group" aria-label="Doubtful lines" className={styles.doubt}>
            <p className={styles.reason}>
              {isInside ? `Copy gives this, but it ${reason}.` : `Copy leaves this out: it ${reason}.`}
            </p>
            <blockquote dir="auto" className={styles.lines}>
              {text.replace(/^\s*> ?/gm, '')}
            </blockquote>
            <div className={styles.answers}>
              <Button onClick={settle(isInside ? 'outside' : 'inside')}>
                {isInside ? 'Leave out' : 'Put in'}
              </Button>
              {reason !== LEFT_OUT_BY_USER && (
                <Button variant="ghost" onClick={settle(isInside ? 'inside' : 'outside')}>
                  {isInside ? 'Keep in' : 'Keep out'}
                </Button>
              )}
            </div>
          </div>
        );
      })}
    </>
  );
}
