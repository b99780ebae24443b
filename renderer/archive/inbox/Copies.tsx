import { type ReactElement, useState } from 'react';
import type { Copy } from '../../../shared/api/items';
import { OUTCOME_NAMES } from '../../../shared/elsewhere';
import { plural } from '../../../shared/plural';
import { showPlan } from '../../base/store';
import { nameOfPath } from '../../base/store/app';
import { relate } from '../../base/store/elsewhere';
import { Button } from '../../base/ui';
import { nameDay, sayDay } from '../../base/ui/formatDay';
import { OnHover } from '../../base/ui/OnHover';
import type { Entry } from './entries';
import styles from './Pane.module.css';

const SHOWN_AT_FIRST = 4;

/** The days that have listed an item, newest first, each in the words that it had then. */
export function Copies({ entry, today }: { entry: Entry; today: string }): ReactElement | null {
  const [isWhole, setWhole] = useState(false);
  const { copies, days, firstSeen } = entry;
  if (copies.length < 2) return null;
  const newestFirst = copies.toReversed();
  const shown = isWhole ? newestFirst : newestFirst.slice(0, SHOWN_AT_FIRST);

  const line = (copy: Copy, at: number): ReactElement => {
    const later = newestFirst[at - 1];
    return (
      <li key={`${copy.path} ${copy.id}`}>
        <button
          type="button"
          className={styles.day}
          title={`Show it in ${nameOfPath(copy.path)}`}
          onClick={() => void showPlan(copy.path, { itemId: copy.id, line: copy.line })}
        >
          {nameDay(copy.day, today)}
        </button>
        <span className={styles.words} dir="auto" title={later?.reason}>
          {copy.outcome && `${OUTCOME_NAMES[copy.outcome]}: `}
          {copy.text}
        </span>
        {later && (
          <OnHover>
            <Button size="small" variant="ghost" onClick={() => relate(later, copy, false)}>
              Not the same
            </Button>
          </OnHover>
        )}
      </li>
    );
  };

  return (
    <section className={styles.part} aria-label="History">
      <h2>
        {days > 1
          ? `Listed on ${days} days, first ${sayDay(firstSeen, today)}`
          : `Listed in ${copies.length} files`}
      </h2>
      <ul className={styles.copies}>{shown.map(line)}</ul>
      {shown.length < copies.length && (
        <Button size="small" variant="ghost" onClick={() => setWhole(true)}>
          Show {plural(copies.length - shown.length, 'earlier listing')}
        </Button>
      )}
    </section>
  );
}
