import { type ReactElement, useMemo } from 'react';
import { plural } from '../../../shared/plural';
import { useToday } from '../../base/store/clock';
import { ErrorBoundary } from '../../base/ui/ErrorBoundary';
import { PageHeader, Scroller } from '../../base/ui/Page';
import { isDue } from './entries';
import { EntryList } from './EntryList';
import { GapNotices, NothingChosen } from './Gaps';
import styles from './InboxView.module.css';
import { Pane } from './Pane';
import { SelectionBar } from './SelectionBar';
import { StartTodayButton } from './StartTodayButton';
import { listedIn, useInbox } from './store';
import { useEntries } from './useEntries';
import { useGuidance } from './useGuidance';

const TYPES = ['decision', 'draft', 'task'] as const;

/** All that needs the user, in every folder: a line for each, and the chosen one whole. */
export function InboxView(): ReactElement {
  const today = useToday();
  const gaps = useEntries(today);
  useGuidance();
  const state = useInbox();
  const { entries, chosen, leaving } = state;
  const listed = useMemo(() => listedIn(state), [state]);
  const due = (entries ?? []).filter((entry) => isDue(entry) && !leaving.has(entry.name));
  const counts = TYPES.flatMap((type) => {
    const { length } = due.filter((entry) => entry.type === type);
    return length > 0 ? plural(length, type) : [];
  });
  if (entries && gaps.reading.length > 0) counts.push(`still reading ${gaps.reading.join(', ')}`);

  return (
    <>
      <PageHeader title="Inbox" subtitle={counts.join(' · ')} actions={<StartTodayButton />} />
      <GapNotices gaps={gaps} />
      <div className={styles.split}>
        {listed.length > 0 && (
          <div className={styles.list}>
            <EntryList listed={listed} today={today} />
            <SelectionBar />
          </div>
        )}
        <div className={styles.pane}>
          <Scroller>
            <ErrorBoundary part="This item" resetKey={chosen}>
              {chosen ? (
                <Pane entry={chosen} today={today} />
              ) : (
                entries && <NothingChosen gaps={gaps} dueCount={due.length} />
              )}
            </ErrorBoundary>
          </Scroller>
        </div>
      </div>
    </>
  );
}
