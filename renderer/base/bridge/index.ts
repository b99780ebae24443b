import type { Bridge, Calls, Events, Reply, RequestOf, ResponseOf, Wire } from '../../../shared/api';
import { PlandeckError } from '../../../shared/errors';
import { isOpenableLink } from '../../../shared/links';
import { addressed, isOpenFolder, mapPaths, openFolderRoot, pathIn } from './folders';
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

async function valueOf<Value>(replying: Promise<Reply<Value>>): Promise<Value> {
  const reply = await replying;
  if (!reply.ok) throw new PlandeckError(reply.code, reply.message);
  return reply.value;
}

/**
 * Resolves to the call's value, or throws its PlandeckError. It goes to the folder that its paths name (see
 * `pathIn`), or else to `inFolder`, or else to the open one.
 */
export async function call<Name extends keyof Calls>(
  name: Name,
  given: RequestOf<Calls[Name]>,
  inFolder?: string,
): Promise<ResponseOf<Calls[Name]>> {
  const address = addressed(given, inFolder);
  if (!address) throw new PlandeckError('refused', 'These plans are in different folders.');
  const { request, folder } = address;
  if (folder === undefined || isOpenFolder(folder)) return valueOf(bridge().call(name, request));
  const value = await valueOf(bridge().call('folder.call', { folder, name, request }));
  return mapPaths(value, (path) => pathIn(folder, path)) as ResponseOf<Calls[Name]>;
}

/** Hears an event from every followed folder. Each path in it names its folder. */
export function onAnywhere<Name extends keyof Events>(
  name: Name,
  listener: (payload: Events[Name], folder: string | undefined) => void,
): () => void {
  const stops = [
    on(name, (payload) => listener(payload, openFolderRoot())),
    on('folder.event', ({ folder, ...event }) => {
      if (event.name !== name) return;
      listener(
        mapPaths(event.payload as Events[Name], (path) => pathIn(folder, path)),
        folder,
      );
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

/** Hears an event of the open folder, or of the whole app. Returns the way to stop. */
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
