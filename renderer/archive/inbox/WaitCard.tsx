import { BellRing, Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { addDays } from '../../../shared/days';
import type { Plan } from '../../../shared/plan/types';
import { plural } from '../../../shared/plural';
import { stopProps } from '../../base/keys/stops';
import { useToday } from '../../base/store/clock';
import { Button } from '../../base/ui';
import { sayDay } from '../../base/ui/formatDay';
import type { Entry } from './entries';
import styles from './Pane.module.css';
import { moveOnFrom } from './store';
import { gotIt, isNudged, nudge } from './waits';

/** Something that another person owes the user. */
export function WaitCard({ entry, plan }: { entry: Entry; plan: Plan | null }): ReactElement {
  const today = useToday();
  const { text, age, group } = entry;
  const wasNudged = plan !== null && isNudged(entry, plan);
  const since = sayDay(addDays(today, -age), today).replace(/^on /, '');

  function receive(): void {
    moveOnFrom([entry]);
    gotIt(entry, plan);
  }

  return (
    <div {...stopProps} className={styles.wait} role="group" aria-label={`Waiting on: ${text}`}>
      <h3 dir="auto">{text}</h3>
      <p className={styles.remark}>
        {age === 0 ? 'Waiting since today.' : `Waiting for ${plural(age, 'day')}, since ${since}.`}
        {wasNudged && ' You have asked the agent for a follow-up draft.'}
      </p>
      {group !== 'dropped' && (
        <div className={styles.buttons}>
          <Button variant="primary" icon={Check} hotkey="x" onClick={receive}>
            Got it
          </Button>
          <Button
            icon={BellRing}
            hotkey="n"
            title="Ask the agent for a follow-up draft"
            aria-disabled={wasNudged}
            onClick={() => !wasNudged && nudge(entry, plan)}
          >
            {wasNudged ? 'Nudged' : 'Nudge'}
          </Button>
        </div>
      )}
    </div>
  );
}
