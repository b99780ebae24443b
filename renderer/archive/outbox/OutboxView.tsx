import { Ban, Inbox } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { OutboxRow } from '../../../shared/api/items';
import { pilesOf, RECENT_DAYS } from '../../../shared/set-aside';
import { plural } from '../../../shared/plural';
import { QueryStatus } from '../parts/QueryStatus';
import { useArchive, useIsIndexed } from '../../base/store/archive';
import { reportError } from '../../base/store';
import { useToday } from '../../base/store/clock';
import { FoldedPiles, SelectAll } from '../triage/Pile';
import { SelectionBar } from '../triage/SelectionBar';
import { SnoozeDialog } from '../triage/SnoozeDialog';
import { useSelection } from '../triage/useSelection';
import { Button, EmptyState, Page } from '../../base/ui';
import { OutboxFile } from './OutboxFile';
import { skipDrafts } from './skip';
import { useOutbox } from './useOutbox';

/** `rows`, and those that have left it since the view opened. What the user settles stays in place, to be taken back. */
function useWithSettled(rows: OutboxRow[]): OutboxRow[] {
  const [kept, setKept] = useState({ of: rows, all: new Map(rows.map((row) => [row.key, row])) });
  if (kept.of !== rows)
    setKept({ of: rows, all: new Map([...kept.all, ...rows.map((row) => [row.key, row] as const)]) });
  return [...kept.all.values()];
}

/** A file's rows stand together, where the most pressing of them does. */
const pathsOf = (rows: OutboxRow[]): string[] => [...new Set(rows.map(({ path }) => path))];

export function OutboxView(): ReactElement {
  const { rows, piles: open, isLoaded, error } = useOutbox();
  const { files, setAside } = useArchive();
  const summaries = new Map(files.map((file) => [file.path, file]));
  const shown = useWithSettled(rows).filter(({ path }) => summaries.has(path));
  const piles = pilesOf(shown, setAside, useToday());
  const unsure = useArchive(({ daily }) => (daily[0]?.maybes ? daily[0] : null));
  const isIndexed = useIsIndexed();
  const inOrder = [piles.fresh, piles.stale, piles.aside].flatMap((pile) =>
    pathsOf(pile).flatMap((path) => pile.filter((row) => row.path === path)),
  );
  const stillOpen = new Set(rows);
  const selection = useSelection(inOrder.filter((row) => stillOpen.has(row)));
  const drafts = selection.rows.filter(({ type }) => type === 'draft');

  const count = (type: OutboxRow['type'], noun: string): string | false => {
    const { length } = open.fresh.filter((row) => row.type === type);
    return length > 0 && plural(length, noun);
  };
  const counts = [count('decision', 'open decision'), count('draft', 'unsent draft')].filter(Boolean);
  const render = (pile: OutboxRow[]): ReactNode =>
    pathsOf(pile).map((path) => {
      const summary = summaries.get(path);
      const here = pile.filter((row) => row.path === path);
      const elsewhere = shown.filter((row) => row.path === path && !here.includes(row));
      return summary && <OutboxFile key={path} {...{ summary, here, elsewhere, selection }} />;
    });

  function skip(): void {
    skipDrafts(drafts).catch(reportError);
    selection.clear();
  }

  return (
    <Page
      title="Outbox"
      subtitle={
        counts.join(' · ') || (shown.length > 0 && (open.stale.length > 0 ? 'Nothing recent' : 'All clear'))
      }
      actions={open.fresh.length > 1 && <SelectAll rows={open.fresh} selection={selection} />}
    >
      <QueryStatus error={error} />
      {render(piles.fresh)}
      <FoldedPiles piles={piles} selection={selection} render={render} />
      {shown.length === 0 && isLoaded && isIndexed && (
        <EmptyState icon={Inbox} title="Nothing to send or decide">
          Unsent drafts and open decisions from the last {RECENT_DAYS} days of plans gather here, whichever
          file they stand in.
          {unsure && ` ${plural(unsure.maybes, 'thing')} in ${unsure.path} might need you.`}
        </EmptyState>
      )}
      <SelectionBar selection={selection}>
        {drafts.length > 0 && (
          <Button size="small" icon={Ban} onClick={skip}>
            Skip {plural(drafts.length, 'draft')}
          </Button>
        )}
      </SelectionBar>
      <SnoozeDialog />
    </Page>
  );
}
