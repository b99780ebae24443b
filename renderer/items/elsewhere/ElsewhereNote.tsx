import { Check, EyeOff, GitCompareArrows, History } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Elsewhere, ItemPlace, LookAlike, Settlement } from '../../../shared/api/items';
import { OUTCOME_NAMES } from '../../../shared/elsewhere';
import { showPlan } from '../../base/store';
import { useToday } from '../../base/store/clock';
import { relate } from '../../base/store/elsewhere';
import { Button } from '../../base/ui';
import { formatDay, sayDay } from '../../base/ui/formatDay';
import { neighbourOf } from './commands';
import styles from './ElsewhereNote.module.css';

function Link({ to, children }: { to: ItemPlace & { line: number }; children: string }): ReactElement {
  return (
    <button
      type="button"
      className={styles.link}
      title={`Show it in ${to.path}`}
      onClick={() => void showPlan(to.path, { itemId: to.id, line: to.line })}
    >
      {children}
    </button>
  );
}

function Outcome({ settlement }: { settlement: Settlement }): ReactElement {
  const { outcome, day, answer } = settlement;
  return (
    <>
      <Link to={settlement}>{`${OUTCOME_NAMES[outcome]} ${sayDay(day, useToday())}`}</Link>
      {answer !== undefined && `: ${answer}`}
    </>
  );
}

/** Two rows that may be one item, with the two ways to say which it is. */
export function LookAlikeNote({ place, other }: { place: ItemPlace; other: LookAlike }): ReactElement {
  return (
    <div className={styles.note}>
      <GitCompareArrows aria-hidden />
      <p dir="auto" title={other.reason}>
        May be the same as <Link to={other}>{`“${other.text}”`}</Link>, listed {sayDay(other.day, useToday())}
      </p>
      <Button size="small" variant="ghost" onClick={() => relate(place, other, true)}>
        Same item
      </Button>
      <Button size="small" variant="ghost" onClick={() => relate(place, other, false)}>
        Not the same
      </Button>
    </div>
  );
}

interface ElsewhereNoteProps {
  place: ItemPlace;
  elsewhere: Elsewhere;
  /** Only what has ended the item is shown. */
  isBrief: boolean;
}

/** Says what another day's plan has done with this item. The item's own file is never rewritten to say so. */
export function ElsewhereNote({ place, elsewhere, isBrief }: ElsewhereNoteProps): ReactElement | null {
  const { settled, follows, lookAlike, isDismissed, putOffUntil } = elsewhere;
  const neighbour = neighbourOf(place, elsewhere);
  if (settled)
    return (
      <div className={styles.note}>
        <Check className={styles.settled} aria-hidden />
        <p dir="auto">
          <Outcome settlement={settled} />
        </p>
        {neighbour && (
          <Button
            className={styles.rare}
            size="small"
            variant="ghost"
            onClick={() => relate(place, neighbour, false)}
          >
            Not the same
          </Button>
        )}
      </div>
    );
  if (isDismissed || putOffUntil)
    return (
      <div className={styles.note}>
        <EyeOff aria-hidden />
        <p>{putOffUntil ? `Put off until ${formatDay(putOffUntil, 'short')}` : 'You dropped this'}</p>
      </div>
    );
  if (isBrief) return null;
  if (lookAlike) return <LookAlikeNote place={place} other={lookAlike} />;
  if (!follows) return null;
  return (
    <div className={styles.note}>
      <History aria-hidden />
      <p dir="auto">
        <Outcome settlement={follows} />. {follows.reason}
      </p>
    </div>
  );
}
