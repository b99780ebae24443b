import { app, protocol, session, type BrowserWindow, type WebFrameMain } from 'electron';
import type { ServedFile } from '../app/pages';
import { mustNameKeyring } from './abilities';
import { system } from './system';

const SCHEME = 'plandeck';
export const PAGE_URL = `${SCHEME}://app/`;

/** Whether a message comes from the cockpit's own page in this window. */
export function isCockpit(window: BrowserWindow, frame: WebFrameMain | null): boolean {
  return !window.isDestroyed() && frame === window.webContents.mainFrame && frame.url.startsWith(PAGE_URL);
}

/** Must run before Electron is ready. */
export function prepareChromium(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  // Chromium needs no network here, so it is given none. Slack is reached from Node.
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
  if (mustNameKeyring(system) && !app.commandLine.hasSwitch('password-store'))
    app.commandLine.appendSwitch('password-store', 'gnome-libsecret');
}

/** Serves the cockpit's own files, and lets the page do nothing but write to the clipboard. */
export function prepareSession(pageAt: (pathname: string) => Promise<ServedFile | null>): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const page = url.startsWith(PAGE_URL) ? await pageAt(new URL(url).pathname) : null;
    return page ? new Response(page.body, { headers: page.headers }) : new Response(null, { status: 404 });
  });

  const { defaultSession } = session;
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionCheckHandler((_, permission) => isAllowed(permission));
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(isAllowed(permission)));

  // Only macOS checks spelling without downloading a dictionary.
  if (process.platform !== 'darwin') {
    defaultSession.setSpellCheckerLanguages([]);
    defaultSession.setSpellCheckerEnabled(false);
  }
}
