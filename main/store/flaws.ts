import type { Flaw } from './types';

interface Listener {
  hear(flaw: Flaw): void;
  heard: Set<string>;
}

const listeners = new Set<Listener>();
const stderr: Listener = { hear: ({ message }) => console.error(`plandeck: ${message}`), heard: new Set() };

/** Listens for stores that cannot be used. With no listener, their flaws are printed to stderr. */
export function onFlaw(hear: Listener['hear']): () => void {
  const listener = { hear, heard: new Set<string>() };
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** Each listener hears a message once, however often the file is read. */
export function reportFlaw(flaw: Flaw): void {
  for (const { hear, heard } of listeners.size > 0 ? listeners : [stderr]) {
    if (heard.has(flaw.message)) continue;
    heard.add(flaw.message);
    hear(flaw);
  }
}
