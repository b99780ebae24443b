import { ChevronLeft, ChevronRight, Sunrise } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { daysBetween } from '../../shared/days';
import type { Plan } from '../../shared/plan/types';
import { canStartToday, latestPlan, adjacentPlanOf } from '../base/store/days';
import { formatDay } from '../base/ui/formatDay';
import { useArchive } from '../base/store/archive';
import { useArrangement } from '../base/store/arrangement';
import { COMMANDS, menuEntry } from './commands/table';
import { startToday } from '../base/store/startToday';
import { useApp } from '../base/store/app';
import { useToday } from '../base/store/clock';
import type { Mode } from '../base/store/view';
import { Badge, Button, Menu } from '../base/ui';
import { PageHeader } from '../base/ui/Page';
import { repeatProps } from '../base/ui/secondClick';
import { treatEntries } from '../base/store/treat';
import { Counts } from './Counts';
import { ModeSwitch } from './ModeSwitch';
import { Outline } from './Outline';
import styles from './PlanHeader.module.css';
import { fileStem, nameBesidesDate } from '../base/ui/planName';
import { Warnings } from './Warnings';

const DAY = new Intl.DateTimeFormat(undefined, {
  weekday: 'long',
  day: 'numeric',
  month: 'long',
  timeZone: 'UTC',
});

/** Keeps a nearby day from being taken for today. Further off, the date says enough. */
function distance(date: string, today: string): string {
  const days = daysBetween(date, today);
  if (days === 0 || Math.abs(days) > 14) return '';
  if (Math.abs(days) === 1) return days > 0 ? 'yesterday' : 'tomorrow';
  return days > 0 ? `${days} days ago` : `in ${-days} days`;
}

interface PlanHeaderProps {
  path: string;
  plan: Plan | null;
  mode: Mode;
}

export function PlanHeader({ path, plan, mode }: PlanHeaderProps): ReactElement {
  const today = useToday();
  const date = plan?.date;
  const isThisYear = date?.slice(0, 4) === today.slice(0, 4);
  const day = date && (isThisYear ? DAY.format(new Date(date)) : formatDay(date, 'full'));
  const title = day ?? fileStem(path);
  const aside = date && [nameBesidesDate(path), distance(date, today)].filter(Boolean).join(' · ');
  const isOnTop = useApp(({ app }) => app?.settings.alwaysOnTop);
  const hasRail = useArrangement(({ isRailClosed }) => !isRailClosed);
  const isNewest = useArchive((archive) => !archive.loaded || !adjacentPlanOf(archive, path, -1));
  const isOldest = useArchive((archive) => !archive.loaded || !adjacentPlanOf(archive, path, 1));
  const isNote = useArchive(({ files }) => files.find((file) => file.path === path)?.role === 'note');
  const rules = useArchive((archive) => archive.rules);
  const offersToday = useArchive(
    (archive) => canStartToday(archive, today) && latestPlan(archive, today)?.path === path,
  );

  useEffect(() => {
    document.title = `${title} – Plandeck`;
    return () => void (document.title = 'Plandeck');
  }, [title]);

  return (
    <PageHeader
      isStacked
      title={
        <span title={path}>
          {title} {aside && <span className={styles.aside}>{aside}</span>}
        </span>
      }
      subtitle={
        plan && (
          <div className={styles.status}>
            {isNote && <Badge title="Its tasks stay out of the Inbox and the calendar">Note</Badge>}
            <Counts plan={plan} />
            <Warnings />
            <ModeSwitch mode={mode} />
          </div>
        )
      }
      actions={
        <>
          {offersToday && <Button icon={Sunrise} label="Start today’s plan" onClick={() => startToday()} />}
          <Button
            icon={ChevronLeft}
            {...repeatProps}
            label="Previous plan"
            disabled={isOldest}
            onClick={COMMANDS['previous-plan'].run}
          />
          <Button
            icon={ChevronRight}
            {...repeatProps}
            label="Next plan"
            disabled={isNewest}
            onClick={COMMANDS['next-plan'].run}
          />
          {plan && <Outline plan={plan} />}
          <Menu
            label="Plan actions"
            entries={[
              menuEntry('add-task'),
              menuEntry('find'),
              menuEntry('undo'),
              menuEntry('redo'),
              'separator',
              menuEntry('changes'),
              menuEntry('notes'),
              menuEntry('history'),
              menuEntry('fix-reading'),
              menuEntry('open-in-editor'),
              menuEntry('rail', hasRail),
              menuEntry('always-on-top', isOnTop),
              'separator',
              ...treatEntries(path, rules),
            ]}
          />
        </>
      }
    />
  );
}
