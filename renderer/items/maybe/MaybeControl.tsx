import { CircleDashed, Copy, Info, Plus, X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { firstWordsOf } from '../../../shared/plan/items';
import type { Maybe } from '../../../shared/plan/types';
import { stopProps } from '../../base/keys/stops';
import type { MaybeMarkProps } from '../../base/rich/slots';
import { actOn } from '../../base/store/actions';
import { reportError } from '../../base/store/errors';
import { usePlan } from '../../base/store/plan';
import { openDialog } from '../../base/store/view';
import { Button } from '../../base/ui';
import { correct, spotOf } from '../correct/actions';
import { promote } from './actions';
import styles from './MaybeControl.module.css';

interface MaybeProps {
  path: string;
  maybe: Maybe;
}

/** The faint control beside words that may be an item. One press makes them one, and acts on it. */
export function MaybeControl({ id, isAlone }: MaybeMarkProps): ReactElement | null {
  const path = usePlan(({ document }) => document?.path);
  const maybe = usePlan(({ document }) => document?.plan?.maybe.find((one) => one.id === id));
  // The other buttons are unseen until the pointer or the focus comes, and a long plan has many maybes.
  const [isReached, setReached] = useState(false);
  if (!path || !maybe) return null;
  return (
    <span
      {...stopProps}
      ref={(stop) => {
        const reach = (): void => setReached(true);
        stop?.parentElement?.addEventListener('pointerover', reach, { once: true });
        return () => stop?.parentElement?.removeEventListener('pointerover', reach);
      }}
      className={maybe.type === 'task' && !isAlone ? styles.leading : styles.trailing}
      role="group"
      aria-label={`Maybe a ${maybe.type}`}
      data-item={id}
      data-maybe
      data-alone={isAlone || undefined}
      onFocus={() => setReached(true)}
    >
      <MainAction path={path} maybe={maybe} isAlone={isAlone} />
      <span className={styles.others}>{isReached && <OtherActions path={path} maybe={maybe} />}</span>
    </span>
  );
}

function MainAction({ path, maybe, isAlone }: MaybeProps & { isAlone: boolean }): ReactElement {
  const words = firstWordsOf(maybe);
  if (maybe.type === 'task')
    return (
      <button
        type="button"
        className={styles.action}
        aria-label={`Mark done: ${words}`}
        aria-keyshortcuts="x Space"
        title="This may be a task. Mark it done (X)"
        onClick={() => void actOn(maybe, { type: 'done' }, path)}
      >
        <span className={styles.box} />
        {isAlone && <span data-label="Mark done" />}
      </button>
    );
  const { icon: Icon, label, key, hint } = CARD_ACTIONS[maybe.type];
  return (
    <button
      type="button"
      className={styles.action}
      aria-label={`${label}: ${words}`}
      aria-keyshortcuts={`${key} Enter`}
      title={`${hint} (${key.toUpperCase()})`}
      onClick={() => void promote(path, maybe, key)}
    >
      <Icon aria-hidden />
      <span data-label={label} />
    </button>
  );
}

/** Each key is the shortcut of the matching control on the card that the maybe becomes. */
const CARD_ACTIONS = {
  decision: {
    icon: CircleDashed,
    label: 'Answer',
    key: 'o',
    hint: 'This may be a question for you. Answer it',
  },
  draft: { icon: Copy, label: 'Copy as a message', key: 'c', hint: 'This may be a draft. Copy it' },
};

function OtherActions({ path, maybe }: MaybeProps): ReactElement {
  const spot = (): ReturnType<typeof spotOf> => spotOf({ path, item: maybe });
  const explain = (): void =>
    void spot().then((found) => openDialog({ name: 'fix-reading', spot: found }), reportError);
  return (
    <>
      <Button
        size="small"
        icon={Plus}
        label={`Make it a ${maybe.type}`}
        hotkey="+"
        onClick={() => void promote(path, maybe)}
      />
      <Button
        size="small"
        icon={X}
        label={`Not a ${maybe.type}`}
        hotkey="Shift+X"
        onClick={() => void correct(spot(), { as: 'text' })}
      />
      <Button size="small" icon={Info} label="Why is this a maybe?" hotkey="w" onClick={explain} />
    </>
  );
}
