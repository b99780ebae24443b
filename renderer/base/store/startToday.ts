import { create } from 'zustand';

export interface NewDay {
  /** The keys of the carried tasks that are ticked at first. */
  chosen: string[];
  /** Left out for the open folder. */
  folder?: string;
}

/** Set while the user is asked about a new plan for today. */
export const useNewDayQuestion = create<NewDay | null>(() => null);

export function startToday(chosen: string[] = [], folder?: string): void {
  useNewDayQuestion.setState({ chosen, folder }, true);
}
