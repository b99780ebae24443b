import { create } from 'zustand';

/** The keys of the carried tasks that are ticked at first, while the user is asked about a new plan for today. */
export const useCarriedAtFirst = create<string[] | null>(() => null);

export function startToday(chosen: string[] = []): void {
  useCarriedAtFirst.setState(chosen, true);
}
