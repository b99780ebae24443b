import { useEffect, useState, type ReactElement } from 'react';
import type { Handover as Rows, Outcome, Row } from '../../../shared/api/items';
import { call } from '../../base/bridge';
import { useArchive } from '../../base/store/archive';
import { useToday } from '../../base/store/clock';
import { useTodaysPath } from '../../base/store/days';
import { showPlan } from '../../base/store/plan';
import { Disclosure } from '../../base/ui/Disclosure';
import { nameDay } from '../../base/ui/formatDay';
import styles from './Handover.module.css';

const MOST_NAMED = 4;

const withOutcome = (rows: Row[], ...outcomes: Outcome[]): Row[] =>
  rows.filter(({ settled }) => settled && outcomes.includes(settled.outcome));

function linesOf({ open, settled, dismissed, putOff }: Rows): [string, Row[]][] {
  const lines: [string, Row[]][] = [
    ['still open', open],
    ['answered', withOutcome(settled, 'answered')],
    ['sent', withOutcome(settled, 'sent')],
    ['dropped', [...withOutcome(settled, 'skipped', 'cancelled'), ...dismissed]],
    ['put off', putOff],
  ];
  return lines.filter(([, rows]) => rows.length > 0);
}

function afterword({ settled, until, startsOn }: Row, today: string): string {
  if (settled?.answer) return ` → ${settled.answer}`;
  const day = [until, startsOn]
    .filter((each) => each && /^\d/.test(each) && each > today)
    .sort()
    .at(-1);
  return day && !settled ? `, until ${nameDay(day, today)}` : '';
}

function Lines({ today }: { today: string }): ReactElement | null {
  const [rows, setRows] = useState<Rows | null>(null);
  // Its rows repeat the plan's words, so find must not meet them while it is closed.
  const [isOpen, setOpen] = useState(false);
  const isListed = useArchive(({ loaded }) => loaded);
  const version = useArchive(({ itemsVersion }) => itemsVersion);
  useEffect(() => {
    // The lists of open items say when they cannot be read.
    if (isListed) call('handover.read', { today }).then(setRows, () => {});
  }, [isListed, today, version]);
  const lines = rows ? linesOf(rows) : [];
  if (lines.length === 0) return null;
  return (
    <section className={styles.handover} aria-label="From earlier days">
      <Disclosure
        onToggle={setOpen}
        summary={`From earlier days: ${lines.map(([name, { length }]) => `${length} ${name}`).join(', ')}`}
      >
        <dl className={styles.lines}>
          {(isOpen ? lines : []).map(([name, members]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                {members.slice(0, MOST_NAMED).map((row) => {
                  const { path, id } = row.settled ?? row;
                  return (
                    <button
                      key={`${path} ${id}`}
                      type="button"
                      dir="auto"
                      onClick={() => showPlan(path, { itemId: id })}
                    >
                      {row.text + afterword(row, today)}
                    </button>
                  );
                })}
                {members.length > MOST_NAMED && <span>and {members.length - MOST_NAMED} more</span>}
              </dd>
            </div>
          ))}
        </dl>
      </Disclosure>
    </section>
  );
}

/** Above today's plan: what a new conversation is told of earlier days. */
export function Handover({ path }: { path: string }): ReactElement | null {
  const today = useToday();
  return useTodaysPath() === path ? <Lines today={today} /> : null;
}
