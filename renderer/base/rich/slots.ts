import { createContext, type ComponentType } from 'react';
import type { Rich } from '../../../shared/plan/rich';

/** The component that draws an item in its slot. Outside a plan's own views, slots draw nothing. */
export const SlotContext = createContext<ComponentType<{ id: string }>>(() => null);

export interface MaybeMarkProps {
  id: string;
  /** It has a line to itself. */
  isAlone: boolean;
}

/** The component that draws a maybe's control. Outside a plan's own views, it draws nothing. */
export const MaybeContext = createContext<ComponentType<MaybeMarkProps>>(() => null);

/** The ids of the items that stand in these nodes, in order. */
export function slotsIn(nodes: readonly Rich[]): string[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    return node.tag === 'item' ? [node.id] : slotsIn(node.children);
  });
}
