import { create } from 'zustand';

export interface Toast {
  message: string;
  /** An error stays until it is dismissed or replaced. */
  tone?: 'info' | 'error';
  action?: { label: string; keys?: string; run: () => void };
}

interface ToastState {
  info: Toast | null;
  error: Toast | null;
  announcement: string;
}

/** One of each tone at a time, so that a run of ticks neither piles up nor covers an error. */
export const useToasts = create<ToastState>(() => ({ info: null, error: null, announcement: '' }));

/** Shows a short message, and reads it to screen readers. */
export function toast(message: string, options: Omit<Toast, 'message'> = {}): void {
  useToasts.setState({ [options.tone ?? 'info']: { message, ...options } });
}

/** Takes down an error that has stopped being true. */
export function withdrawToast(message: string): void {
  if (useToasts.getState().error?.message === message) useToasts.setState({ error: null });
}

/** Tells screen readers alone. */
export function announce(announcement: string): void {
  useToasts.setState({ announcement });
}
