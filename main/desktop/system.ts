import { app, session } from 'electron';
import type { SystemProxy } from '../network/proxy';
import type { System } from './abilities';

export const system: System = {
  platform: process.platform,
  electronVersion: process.versions.electron,
  isPackaged: app.isPackaged,
  ozonePlatform: app.commandLine.getSwitchValue('ozone-platform'),
  sessionType: process.env.XDG_SESSION_TYPE ?? '',
  desktop: process.env.XDG_CURRENT_DESKTOP ?? '',
};

/** The cockpit's own session has no network. This one loads nothing, and only reads the system's settings. */
export const systemProxy: SystemProxy = async (url) => {
  const settings = session.fromPartition('system-proxy');
  await settings.setProxy({ mode: 'system' });
  return settings.resolveProxy(url);
};
