import type { Bridge } from '../../../shared/api';

const UNREACHABLE =
  'Plandeck’s server does not answer. Start “plandeck serve” again and open the address it prints.';

/** The api over HTTP, for a page that `plandeck serve` sent. */
export function createHttpBridge(): Bridge {
  const token = new URLSearchParams(location.search).get('token') ?? '';
  const events = new EventSource(`/api/events?${new URLSearchParams({ token })}`);

  // Calls wait for the stream, so that no change falls between a read and the events that follow it.
  const listening = new Promise<void>((resolve) => {
    events.onopen = events.onerror = () => {
      // Opening again means that events were missed, as when a laptop sleeps behind an SSH tunnel.
      events.onopen = () => location.reload();
      events.onerror = null;
      resolve();
    };
  });

  return {
    async call(name, request) {
      await listening;
      try {
        const response = await fetch(`/api/call/${name}`, {
          method: 'POST',
          headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
          body: JSON.stringify(request),
        });
        return await response.json();
      } catch {
        return { ok: false, code: 'failed', message: UNREACHABLE };
      }
    },
    on(name, listener) {
      const forward = (event: MessageEvent<string>): void => listener(JSON.parse(event.data));
      events.addEventListener(name, forward);
      return () => events.removeEventListener(name, forward);
    },
  };
}
