import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useId, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { DAILY, type PlanSummary } from '../../../shared/api/archive';
import { localDay } from '../../../shared/days';
import { formatDay } from '../../base/ui/formatDay';
import { useArchive } from '../../base/store/archive';
import { fileStem } from '../../base/ui/planName';
import { showPlan, usePlan } from '../../base/store';
import { Button } from '../../base/ui';
import { repeatProps } from '../../base/ui/secondClick';
import { Day } from './Day';
import { firstWeekdayOf, moveCursor, weeksAround } from './month';
import styles from './MonthCalendar.module.css';

const FIRST_WEEKDAY = firstWeekdayOf(navigator.language);

export function MonthCalendar(): ReactElement {
  const today = localDay();
  const plans = useArchive((archive) => archive.plans);
  const path = usePlan((plan) => plan.path);
  const selected = useMemo(() => plans.find((plan) => plan.path === path)?.date ?? null, [plans, path]);

  // The cursor follows the open plan, until the user moves it.
  const [moved, setMoved] = useState<{ from: string | null; to: string } | null>(null);
  if (moved && moved.from !== selected) setMoved(null);
  const cursor = moved?.to ?? selected ?? today;

  const month = cursor.slice(0, 7);
  const inMonth = useMemo(() => plans.filter(({ date }) => date?.startsWith(month)), [plans, month]);
  const plansOn = (day: string | null): PlanSummary[] => inMonth.filter(({ date }) => date === day);
  const weeks = weeksAround(cursor, FIRST_WEEKDAY);
  const grid = useRef<HTMLTableElement>(null);
  const monthId = useId();

  function move(key: string, byYear = false): boolean {
    const to = moveCursor(cursor, key, FIRST_WEEKDAY, byYear);
    if (to) flushSync(() => setMoved({ from: selected, to }));
    return to !== null;
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey || !move(event.key, event.shiftKey)) return;
    event.preventDefault();
    event.stopPropagation();
    grid.current?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  return (
    <div>
      <div className={styles.header}>
        <span id={monthId} className={styles.month} aria-live="polite">
          {formatDay(cursor, 'month')}
        </span>
        <Button
          {...repeatProps}
          size="small"
          icon={ChevronLeft}
          label="Previous month"
          onClick={() => move('PageUp')}
        />
        <Button
          {...repeatProps}
          size="small"
          icon={ChevronRight}
          label="Next month"
          onClick={() => move('PageDown')}
        />
      </div>
      <table ref={grid} className={styles.grid} role="grid" aria-labelledby={monthId} onKeyDown={onKeyDown}>
        <thead>
          <tr>
            {weeks[0]?.map((day) => (
              <th key={day} scope="col" abbr={formatDay(day, 'weekday')}>
                {formatDay(day, 'initial')}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {weeks.map((week) => (
            <tr key={week[0]}>
              {week.map((day) => (
                <td key={day} aria-selected={day === selected && day.startsWith(month)}>
                  {day.startsWith(month) && (
                    <Day day={day} plans={plansOn(day)} isToday={day === today} isCursor={day === cursor} />
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <FilesOfDay plans={plansOn(selected)} current={path} />
    </div>
  );
}

/** A day's button opens its first file, so the others need a way in. */
function FilesOfDay({
  plans,
  current,
}: {
  plans: PlanSummary[];
  current: string | null;
}): ReactElement | null {
  if (plans.length < 2) return null;
  return (
    <ul className={styles.files} aria-label="Plans of this day">
      {plans.map(({ path, topic, series }) => (
        <li key={path}>
          <button
            type="button"
            className={styles.file}
            title={path}
            aria-current={path === current ? 'page' : undefined}
            onClick={() => void showPlan(path)}
          >
            {topic || (series === DAILY ? 'Daily plan' : fileStem(path))}
          </button>
        </li>
      ))}
    </ul>
  );
}
