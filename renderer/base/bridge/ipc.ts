import type { Bridge, Wire } from '../../../shared/api';

/** The api over the preload's wire, in the desktop window. */
export function createIpcBridge(wire: Wire): Bridge {
  return {
    call: async (name, request) => JSON.parse(await wire.call(name, request)),
    on: (name, listener) => wire.on(name, (json) => listener(JSON.parse(json))),
  };
}
