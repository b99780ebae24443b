import { Ban, Eraser } from 'lucide-react';
import { useCallback, type ReactElement } from 'react';
import { CORRECTED, reasonOf, signed, verdictOf } from '../../../shared/plan/reasons';
import type { Explanation } from '../../../shared/plan/types';
import { call } from '../../base/bridge';
import type { Command } from '../../base/store/command';
import type { Spot } from '../../base/store/correctionDialogs';
import type { Subject } from '../../base/store/menu';
import { usePlan } from '../../base/store/plan';
import { useReply } from '../../base/store/useReply';
import { closeDialog } from '../../base/store/view';
import { Button, Notice } from '../../base/ui';
import { ZONES } from '../../base/ui/zones';
import { correct } from '../../items/correct/actions';
import { FIX_READING, lineCorrections, wholeItemCorrections } from '../../items/correct/commands';
import { sameItemCommands } from '../../items/elsewhere/commands';
import styles from './correct.module.css';

/** The correction that turns this verdict round. */
function reversalOf({ type, outcome, decidedBy }: Explanation, spot: Spot): Command | false {
  const say = (as: 'text' | 'auto' | Explanation['type']) => (): void => void correct(spot, { as });
  if (decidedBy === CORRECTED) return { label: 'Forget my correction', icon: Eraser, run: say('auto') };
  if (outcome === 'inside') return false;
  return outcome === 'item'
    ? { label: `Not a ${type}`, icon: Ban, run: say('text') }
    : { label: `Make it a ${type}`, icon: ZONES[`${type}s`].icon, run: say(type) };
}

function correctionsAt(spot: Spot, subject?: Subject, verdict?: Explanation): Command[] {
  const { path, line, version = usePlan.getState().saved?.version ?? '' } = spot;
  const others = subject
    ? [...wholeItemCorrections(subject), ...sameItemCommands(subject)]
    : lineCorrections({ path, version, line, endLine: line, isSelection: false });
  return [verdict && reversalOf(verdict, spot), ...others]
    .filter((command) => !!command)
    .filter(({ label }, index, all) => index === all.findIndex((other) => other.label === label))
    .filter(({ label }) => label !== FIX_READING.label);
}

/** Why a line was read as it was, and what else it could be. */
export function LineReading({ spot, subject }: { spot: Spot; subject?: Subject }): ReactElement {
  const { value, error } = useReply(useCallback(() => call('plan.explain', spot), [spot]));
  const own = value?.filter(({ id, line }) => (spot.id ? id === spot.id : id === null || line === spot.line));
  const shown = own?.length ? own : value;
  const [first] = shown ?? [];
  return (
    <section className={styles.part}>
      <h3>How line {spot.line} was read</h3>
      {first && (
        <p className={styles.quoted} dir="auto">
          {first.text}
        </p>
      )}
      {error && <Notice tone="warning">{error}</Notice>}
      {shown?.length === 0 && <p>It has the shape of no task, decision or draft, so nothing was weighed.</p>}
      {shown?.map((explanation, index) => (
        <Reasons key={index} {...explanation} />
      ))}
      <div className={styles.corrections}>
        {(shown ?? error) &&
          correctionsAt(spot, subject, first).map(({ label, icon, run }) => (
            <Button
              key={label}
              icon={icon}
              onClick={() => {
                closeDialog();
                run();
              }}
            >
              {label}
            </Button>
          ))}
      </div>
    </section>
  );
}

function Reasons(explanation: Explanation): ReactElement {
  return (
    <section>
      <p>
        <strong>{verdictOf(explanation)}.</strong> {reasonOf(explanation)}
      </p>
      <ul className={styles.signs}>
        {explanation.signs.map(({ name, weight }) => (
          <li key={name}>
            <span data-against={weight < 0 || undefined}>{signed(weight)}</span> It {name}
          </li>
        ))}
      </ul>
    </section>
  );
}
