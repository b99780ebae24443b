import { useEffect, useState } from 'react';
import type { PlanDocument } from '../../../shared/api/plans';
import { messageOf } from '../../../shared/errors';
import { call, onAnywhere } from '../../base/bridge';
import { usePlan } from '../../base/store';
import { foresee } from '../../base/store/optimistic';

/** Any plan of any followed folder, following its file, with the user's unwritten actions already shown. */
export function useDocument(path: string): { document: PlanDocument | null; error: string | null } {
  const [document, setDocument] = useState<PlanDocument | null>(null);
  const [error, setError] = useState<string | null>(null);

  useEffect(() => {
    let saved: PlanDocument | null = null;
    const intentsIn = ({ pending } = usePlan.getState()) =>
      pending.filter((entry) => entry.path === path).map(({ intent }) => intent);
    const show = (latest: PlanDocument | null): void => {
      saved = latest;
      setDocument(saved?.plan ? { ...saved, plan: intentsIn().reduce(foresee, saved.plan) } : saved);
    };
    const read = () => call('plan.read', { path }).then(show, (reason) => setError(messageOf(reason)));

    void read();
    const stops = [
      onAnywhere('plan.changed', (changed) => changed.path === path && show(changed)),
      // A finished action stays foreseen until the file has been read again, so its card does not flicker.
      usePlan.subscribe((state, before) => {
        const begun = intentsIn(state).length - intentsIn(before).length;
        if (begun > 0) show(saved);
        if (begun < 0) void read();
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, [path]);

  return { document, error: document ? document.problem : error };
}
