import { Sunrise, X } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { showPlan } from '../base/store/plan';
import { Button, Notice } from '../base/ui';
import { useOfferedPlan, withdrawOffer } from './useNewDay';

export function NewDayNotice({ path }: { path: string }): ReactElement | null {
  const offered = useOfferedPlan();
  useEffect(() => {
    if (offered === path) withdrawOffer();
  }, [offered, path]);
  if (!offered || offered === path) return null;
  return (
    <Notice
      tone="accent"
      icon={Sunrise}
      actions={
        <>
          <Button size="small" onClick={() => showPlan(offered)}>
            Open it
          </Button>
          <Button size="small" icon={X} label="Not now" onClick={withdrawOffer} />
        </>
      }
    >
      Today’s plan has arrived.
    </Notice>
  );
}
