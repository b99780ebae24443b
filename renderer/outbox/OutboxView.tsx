import { Inbox } from 'lucide-react';
import type { ReactElement } from 'react';
import { RECENT_DAYS } from '../../shared/archive/recent';
import { plural } from '../../shared/plural';
import { QueryStatus } from '../archive/QueryStatus';
import { useArchive, useIsIndexed } from '../archive/store';
import { useSeen } from '../archive/useSeen';
import { EmptyState, Page } from '../ui';
import { OutboxFile } from './OutboxFile';
import { useOutbox } from './useOutbox';

export function OutboxView(): ReactElement {
  const { byPath, decisions, drafts } = useOutbox();
  const isIndexed = useIsIndexed();
  const seen = useSeen([...byPath.keys()]);
  const shown = useArchive((archive) => archive.plans).filter(({ path }) => seen.has(path));
  const counts = [decisions && plural(decisions, 'open decision'), drafts && plural(drafts, 'unsent draft')];

  return (
    <Page title="Outbox" subtitle={counts.filter(Boolean).join(' · ') || (shown.length > 0 && 'All clear')}>
      <QueryStatus />
      {shown.map((summary) => (
        <OutboxFile key={summary.path} summary={summary} asks={byPath.get(summary.path) ?? []} />
      ))}
      {shown.length === 0 && isIndexed && (
        <EmptyState icon={Inbox} title="Nothing to send or decide">
          Unsent drafts and open decisions from the last {RECENT_DAYS} days of plans gather here, whichever
          file they stand in.
        </EmptyState>
      )}
    </Page>
  );
}
