import type { ReactElement } from 'react';
import type { PlanDocument } from '../../../shared/api/plans';
import { Notice } from '../../base/ui';
import { DroppedActions } from './DroppedActions';
import { OrphanedActions } from './OrphanedActions';

/** All that may have gone missing from this plan. It takes no room when nothing has. */
export function LostBanner({ document }: { document: PlanDocument }): ReactElement {
  const { path, lost, notice } = document;
  const dropped = lost.filter((action) => action.restorable);
  const orphaned = lost.filter((action) => !action.restorable);
  return (
    <>
      {notice && <Notice tone="warning">{notice}</Notice>}
      {dropped.length > 0 && <DroppedActions path={path} dropped={dropped} orphaned={orphaned} />}
      {orphaned.length > 0 && <OrphanedActions path={path} orphaned={orphaned} />}
    </>
  );
}
