import { useCallback } from 'react';
import type { Calls, ResponseOf } from '../../../shared/api';
import { call } from '../../base/bridge';
import { useArchive } from '../../base/store/archive';
import { type Answer, useQuery } from './useArchiveQuery';

type RowQuery = 'items.inbox' | 'items.outbox' | 'archive.rollover';

/** The rows of a query, asked for again whenever they may have changed. Null until the folder is listed. */
export function useRows<Name extends RowQuery>(
  name: Name,
  today: string,
): Answer<ResponseOf<Calls[Name]> | null> {
  const isListed = useArchive((archive) => archive.loaded);
  const version = useArchive((archive) => archive.itemsVersion);
  // Asking starts the indexing, which must wait until the first plan is on screen.
  const ask = useCallback(
    async () => (isListed ? call<RowQuery>(name, { today }) : null),
    [name, today, isListed],
  );
  return useQuery(ask, version) as Answer<ResponseOf<Calls[Name]> | null>;
}
