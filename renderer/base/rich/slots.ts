import { createContext, type ComponentType } from 'react';
import type { Rich } from '../../../shared/plan/rich';

/** What draws an item where it stands. Outside a plan's own views, nothing does. */
export const SlotContext = createContext<ComponentType<{ id: string }>>(() => null);

export interface MaybeMarkProps {
  id: string;
  /** It has a line to itself. */
  isAlone: boolean;
}

/** What draws a maybe's control. Outside a plan's own views, nothing does. */
export const MaybeContext = createContext<ComponentType<MaybeMarkProps>>(() => null);

/** The ids of the items that stand in these nodes, in order. */
export function slotsIn(nodes: readonly Rich[]): string[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    return node.tag === 'item' ? [node.id] : slotsIn(node.children);
  });
}
