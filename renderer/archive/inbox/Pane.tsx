import { type ReactElement, type RefObject, useEffect, useLayoutEffect, useRef } from 'react';
import type { PlanDocument } from '../../../shared/api/plans';
import { splitPath } from '../../base/bridge/folders';
import { frameProps, scroller } from '../../base/keys/stops';
import { SlotContext } from '../../base/rich/slots';
import { followedFolder } from '../../base/store/app';
import { loadPlan, usePlan } from '../../base/store/plan';
import { Notice } from '../../base/ui';
import { StrandedEdits } from '../../items/draft/StrandedEdits';
import { useFollowedCopies } from '../../items/draft/copies';
import { LookAlikeNote } from '../../items/elsewhere/ElsewhereNote';
import { ItemView } from '../../items/ItemView';
import { StrandedTyping } from '../../items/parts/StrandedTyping';
import { Copies } from './Copies';
import type { Entry } from './entries';
import { EntryActions } from './EntryActions';
import styles from './Pane.module.css';
import { useInbox } from './store';
import { homeOf, Surroundings } from './Surroundings';
import { useFolders } from './useEntries';
import { paneProps } from './useGuidance';
import { WaitCard } from './WaitCard';

interface PaneProps {
  entry: Entry;
  today: string;
}

/** The chosen row's plan becomes the current one, so that its item has every control that it has on the plan's page. */
export function Pane({ entry, today }: PaneProps): ReactElement | null {
  const { path } = entry;
  const document = usePlan((state) => (state.document?.path === path ? state.document : null));
  const error = usePlan((state) => (state.path === path ? state.error : null));
  const isDrawn = usePlan(
    ({ items, isRemoved }) => !isRemoved && (items.has(entry.id) || entry.type === 'waiting'),
  );
  useEffect(() => void loadPlan(path), [path]);
  useFollowedCopies(document);
  const pane = useFocusedItem(entry, document !== null && isDrawn);

  const problem = error ?? document?.problem;
  return (
    <div ref={pane} className={styles.pane}>
      {problem && <Notice tone="warning">{problem}</Notice>}
      {document && (
        <>
          <Place entry={entry} document={document} />
          <StrandedEdits document={document} />
          <StrandedTyping document={document} />
          <Chosen key={`${path} ${entry.id}`} {...{ entry, today, document }} />
        </>
      )}
    </div>
  );
}

/** The item takes the focus when it is chosen, and keeps it when a rewrite has drawn it anew. */
function useFocusedItem({ name }: Entry, isDrawn: boolean): RefObject<HTMLDivElement | null> {
  const pane = useRef<HTMLDivElement>(null);
  const focusCount = useInbox((state) => state.focusCount);
  const focused = useRef({ count: -1, name });
  useLayoutEffect(() => {
    const stop = isDrawn && pane.current?.querySelector<HTMLElement>('[data-stop]');
    if (!stop) return;
    const isAsked = focused.current.count !== focusCount;
    const isLost =
      focused.current.name !== name &&
      [document.body, scroller()].includes(document.activeElement as HTMLElement);
    focused.current = { count: focusCount, name };
    if (isAsked) scroller()?.scrollTo(0, 0);
    if ((isAsked || isLost) && !useInbox.getState().isOffered && !document.querySelector('[role=dialog]'))
      stop.focus({ preventScroll: true });
  }, [focusCount, name, isDrawn]);
  return pane;
}

function Place({ entry, document }: { entry: Entry; document: PlanDocument }): ReactElement {
  const hasSeveral = useFolders().length > 1;
  const parts = [
    hasSeveral && followedFolder(entry.folder)?.name,
    splitPath(entry.path).path,
    document.plan && homeOf(entry, document.plan)?.heading,
  ];
  return (
    <p className={styles.place}>
      {parts.filter(Boolean).map((part, at) => (
        <bdi key={at}>{part}</bdi>
      ))}
    </p>
  );
}

function Chosen({ entry, today, document }: PaneProps & { document: PlanDocument }): ReactElement {
  const hasGone = useInbox(({ goneFrom }) => goneFrom !== null);
  const isRemoved = usePlan((state) => state.isRemoved);
  const { name, type, id, lookAlike } = entry;
  if (isRemoved) return <Notice>This file has been removed. Press J for the next row.</Notice>;
  return (
    <>
      <div {...frameProps} {...paneProps(name)} className={styles.item}>
        <div className={type === 'task' ? styles.task : undefined}>
          <SlotContext value={ItemView}>
            {type === 'waiting' ? <WaitCard entry={entry} plan={document.plan} /> : <ItemView id={id} />}
          </SlotContext>
        </div>
        {hasGone ? (
          <Notice>
            This has left the Inbox: it was settled or taken out elsewhere. Press J for the next row.
          </Notice>
        ) : (
          <EntryActions entry={entry} today={today} />
        )}
        {/* A card shows its own look-alike. */}
        {type === 'task' && lookAlike && <LookAlikeNote place={entry} other={lookAlike} />}
      </div>
      <Copies entry={entry} today={today} />
      {document.plan && <Surroundings entry={entry} plan={document.plan} />}
    </>
  );
}
