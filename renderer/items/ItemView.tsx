import { memo, type ReactElement } from 'react';
import type { MessageForms } from '../../shared/message/types';
import type { Item } from '../../shared/plan/types';
import { DecisionCard } from './decision/DecisionCard';
import { DraftCard } from './draft/DraftCard';
import { usePlan } from '../base/store/plan';
import { useView } from '../base/store/view';
import { ErrorBoundary } from '../base/ui/ErrorBoundary';
import { TaskRow } from './task/TaskRow';

/** An item of the plan on screen. It follows the store by itself, so its change redraws nothing else. */
export const ItemView = memo(function ItemView({ id }: { id: string }): ReactElement | null {
  const path = usePlan(({ document }) => document?.path);
  const item = usePlan(({ items }) => items.get(id));
  const forms = usePlan(({ document }) => document?.messages[id]);
  if (!path || !item) return null;
  const back = {
    label: 'Show its source',
    run: () => useView.setState({ mode: 'source', destination: { itemId: id } }),
  };
  return (
    <ErrorBoundary part={`This ${item.type}`} resetKey={item} back={back}>
      <ItemCard path={path} item={item} forms={forms} />
    </ErrorBoundary>
  );
});

export function ItemCard({
  path,
  item,
  forms,
}: {
  path: string;
  item: Item;
  forms?: MessageForms;
}): ReactElement | null {
  if (item.type === 'task') return <TaskRow path={path} task={item} />;
  if (item.type === 'decision') return <DecisionCard path={path} decision={item} />;
  return forms ? <DraftCard path={path} draft={item} forms={forms} /> : null;
}
