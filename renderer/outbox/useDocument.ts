import { useEffect, useMemo, useState } from 'react';
import type { PlanDocument } from '../../shared/api/plans';
import { messageOf } from '../../shared/errors';
import { call, on } from '../bridge';
import { usePlan } from '../store';
import { foresee } from '../store/optimistic';

/** Any plan of the folder, following its file, with the user's unwritten actions already shown. */
export function useDocument(path: string): { document: PlanDocument | null; error: string | null } {
  const [saved, setSaved] = useState<PlanDocument | null>(null);
  const [error, setError] = useState<string | null>(null);
  const pending = usePlan((plan) => plan.pending);

  useEffect(() => {
    call('plan.read', { path }).then(setSaved, (reason) => setError(messageOf(reason)));
    return on('plan.changed', (changed) => changed.path === path && setSaved(changed));
  }, [path]);

  const document = useMemo(() => {
    const intents = pending.filter((entry) => entry.path === path).map(({ intent }) => intent);
    return saved?.plan ? { ...saved, plan: intents.reduce(foresee, saved.plan) } : saved;
  }, [saved, pending, path]);
  return { document, error: document ? document.problem : error };
}
