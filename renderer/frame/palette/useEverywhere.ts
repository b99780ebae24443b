import { useEffect, useState } from 'react';
import type { PlanOfFolder } from '../../../shared/api/folders';
import type { InboxRow } from '../../../shared/api/items';
import { localDay } from '../../../shared/days';
import { call } from '../../base/bridge';

/** What the palette offers beyond the open folder's own listing. */
export interface Everywhere {
  rows: InboxRow[];
  plans: PlanOfFolder[];
}

export const NOWHERE: Everywhere = { rows: [], plans: [] };

/** It is asked for once, as the palette opens. The palette works without it meanwhile, and if it fails. */
export function useEverywhere(): Everywhere {
  const [found, setFound] = useState(NOWHERE);
  useEffect(() => {
    Promise.all([call('items.inbox', { today: localDay() }), call('folders.otherPlans', null)]).then(
      ([rows, plans]) => setFound({ rows, plans }),
      () => {},
    );
  }, []);
  return found;
}
