import { useCallback, type ReactElement } from 'react';
import { CORRECTED, reasonOf, signed, verdictOf } from '../../../shared/plan/reasons';
import type { Explanation } from '../../../shared/plan/types';
import { call } from '../../base/bridge';
import { useReply } from '../../base/store/useReply';
import { closeDialog } from '../../base/store/view';
import { Button, Dialog, Notice } from '../../base/ui';
import { correct } from '../../items/correct/actions';
import type { Spot } from '../../base/store/correctionDialogs';
import styles from './correct.module.css';

export function WhyDialog({ spot }: { spot: Spot }): ReactElement {
  const { value, error } = useReply(useCallback(() => call('plan.explain', spot), [spot]));
  const own = value?.filter(({ id, line }) => (spot.id ? id === spot.id : id === null || line === spot.line));
  const shown = own?.length ? own : value;
  const [first] = shown ?? [];
  const isCorrected = first?.decidedBy === CORRECTED;

  function say(as: 'text' | 'auto' | Explanation['type']): void {
    closeDialog();
    void correct(spot, { as });
  }

  const footer = (
    <>
      {isCorrected && <Button onClick={() => say('auto')}>Forget my correction</Button>}
      {first && !isCorrected && first.outcome !== 'inside' && (
        <Button onClick={() => say(first.id ? 'text' : first.type)}>
          {first.id ? 'Not' : 'Make it'} a {first.type}
        </Button>
      )}
      <Button variant="primary" autoFocus onClick={closeDialog}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog
      title={`How line ${spot.line} was read`}
      description={first?.text}
      footer={footer}
      onClose={closeDialog}
    >
      <div className={styles.stack}>
        {error && <Notice tone="warning">{error}</Notice>}
        {shown?.length === 0 && (
          <p>It has the shape of no task, decision or draft, so nothing was weighed.</p>
        )}
        {shown?.map((explanation, index) => (
          <Reasons key={index} {...explanation} />
        ))}
      </div>
    </Dialog>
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
