import type { Bridge, Calls, Events, RequestOf, ResponseOf, Wire } from '../../../shared/api';
import { PlandeckError } from '../../../shared/errors';
import { isOpenableLink } from '../../../shared/links';
import { createHttpBridge } from './http';
import { createIpcBridge } from './ipc';

declare global {
  interface Window {
    plandeck?: Wire;
  }
}

let connected: Bridge | undefined;
const bridge = (): Bridge =>
  (connected ??= window.plandeck ? createIpcBridge(window.plandeck) : createHttpBridge());

/** Resolves to the call's value, or throws its PlandeckError. */
export async function call<Name extends keyof Calls>(
  name: Name,
  request: RequestOf<Calls[Name]>,
): Promise<ResponseOf<Calls[Name]>> {
  const reply = await bridge().call(name, request);
  if (!reply.ok) throw new PlandeckError(reply.code, reply.message);
  return reply.value;
}

/** Returns the way to stop listening. */
export function on<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name]) => void,
): () => void {
  return bridge().on(name, listener);
}

/** Opens a link outside the app. */
export async function openLink(url: string): Promise<void> {
  if (!isOpenableLink(url)) {
    throw new PlandeckError('invalid', 'Only http, https, mailto and slack links can be opened.');
  }
  if (window.plandeck) await call('shell.openLink', { url });
  else window.open(url, '_blank', 'noopener,noreferrer');
}

/** The path of a dropped file or folder, for `folder.open`. Null in a browser, which cannot know it. */
export function pathOf(file: File): string | null {
  return window.plandeck?.pathOf(file) || null;
}
