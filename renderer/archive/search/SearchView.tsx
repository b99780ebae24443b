import { Search, SearchX } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useCallback, useRef } from 'react';
import { create } from 'zustand';
import { LONGEST_QUERY, type SearchResults } from '../../../shared/api/archive';
import { plural } from '../../../shared/plural';
import { QueryStatus } from '../parts/QueryStatus';
import { useApp } from '../../base/store/app';
import { useArchive } from '../../base/store/archive';
import { useArchiveQuery } from '../parts/useArchiveQuery';
import { call } from '../../base/bridge';
import { focusStop } from '../../base/keys/stops';
import { EmptyState, Input, Page } from '../../base/ui';
import { PlanHits } from './PlanHits';
import styles from './SearchView.module.css';

/** Outlives the view, so that the user can look at a hit and come back for the next. */
const useQuery = create(() => ({ query: '' }));

function describe({ total, approximate, hits }: SearchResults): string {
  const found = `${plural(total, 'file')}${approximate ? ' with a similar spelling' : ''}`;
  return hits.length < total ? `${hits.length} of ${found}. Add a word to narrow them.` : found;
}

export function SearchView(): ReactElement {
  const { query } = useQuery();
  const planCount = useArchive(({ plans }) => plans.length);
  const noteCount = useArchive(({ files }) => files.length) - planCount;
  const folderCount = useApp(({ app }) => app?.folders.length ?? 1);
  const folders = folderCount > 1 ? plural(folderCount, 'folder') : 'this folder';
  const files = `${plural(planCount, 'plan')}${noteCount > 0 ? ` and ${plural(noteCount, 'note')}` : ''}`;
  const ask = useCallback(
    async () => ({ asked: query, ...(await call('folders.search', { query })) }),
    [query],
  );
  const { value, error } = useArchiveQuery(ask);
  const input = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const isBlank = query.trim() === '';
  const results = !isBlank && value?.asked.trim() ? value : null;

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const first = list.current?.querySelector<HTMLElement>('[data-stop]');
    const isTyping = event.target === input.current;
    if (event.key === 'ArrowDown' && isTyping) focusStop(first);
    else if (event.key === 'ArrowUp' && event.target === first) input.current?.focus();
    else if (event.key === 'Enter' && isTyping && results?.asked === query) first?.click();
    else return;
    event.preventDefault();
  }

  const pending = isBlank || error ? `Every plan and note in ${folders}` : 'Searching…';
  return (
    <Page title="Search" subtitle={<span role="status">{results ? describe(results) : pending}</span>}>
      <div ref={list} aria-busy={!error && value?.asked !== query} onKeyDown={onKeyDown}>
        <div className={styles.field} role="search">
          <Search aria-hidden />
          <Input
            ref={input}
            type="search"
            aria-label="Search all plans"
            placeholder="Search all plans"
            autoFocus
            maxLength={LONGEST_QUERY}
            value={query}
            onFocus={(event) => event.target.select()}
            onChange={(event) => useQuery.setState({ query: event.target.value })}
          />
        </div>
        <QueryStatus error={error} />
        {results?.hits.map((hit) => (
          <PlanHits key={`${hit.folder} ${hit.path}`} hit={hit} query={results.asked} />
        ))}
      </div>
      {isBlank && (
        <EmptyState icon={Search} title={`Search ${folderCount > 1 ? folders : files}`}>
          Find a task, a name or a line of a draft. The start of a word is enough, and Enter goes to the first
          hit.
        </EmptyState>
      )}
      {results?.total === 0 && (
        <EmptyState icon={SearchX} title={`Nothing matches “${results.asked.trim()}”`}>
          A file must hold every word. Try fewer words, or just the start of one.
        </EmptyState>
      )}
    </Page>
  );
}
