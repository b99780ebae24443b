/**
 * Facts about the desktop, kept apart from Electron so that every platform's rules can be tested anywhere.
 */
export interface System {
  platform: string;
  electronVersion: string;
  isPackaged: boolean;
  /** The `--ozone-platform` switch, and XDG_SESSION_TYPE. Empty when not set. */
  ozonePlatform: string;
  sessionType: string;
  /** XDG_CURRENT_DESKTOP, or empty. */
  desktop: string;
}

const FIRST_ON_WAYLAND = 38;

/** Wayland lets no window put itself on top. */
export function canKeepOnTop({ platform, electronVersion, ozonePlatform, sessionType }: System): boolean {
  if (platform !== 'linux') return true;
  if (ozonePlatform) return ozonePlatform !== 'wayland';
  return sessionType !== 'wayland' || parseInt(electronVersion) < FIRST_ON_WAYLAND;
}

/** On Windows, the first notification of an app that no installer set up writes a Start Menu shortcut to bare Electron. */
export function mayNotify({ platform, isPackaged }: System): boolean {
  return platform !== 'win32' || isPackaged;
}

/** On a desktop that it does not know, such as Sway, Chromium looks for no keyring. KDE has a wallet of its own. */
export function mustNameKeyring({ platform, desktop }: System): boolean {
  return platform === 'linux' && desktop !== '' && !desktop.includes('KDE');
}

/** Linux marks as v10 what it encrypts with the key that is the same on every computer. Elsewhere v10 is a real key. */
export function hasFixedKey({ platform }: System, sealed: Buffer): boolean {
  return platform === 'linux' && sealed.toString('latin1', 0, 3) === 'v10';
}
