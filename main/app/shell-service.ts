import path from 'node:path';
import * as z from 'zod/mini';
import type { ShellCalls } from '../../shared/api/shell';
import { PlandeckError } from '../../shared/errors';
import { isOpenableLink } from '../../shared/links';
import type { Handlers } from '../service';
import { settingsSchema } from './preferences';
import type { Shell } from './shell';
import type { Desktop, OpenTarget } from './types';

export function shellHandlers(shell: Shell, door: Desktop | null): Handlers<ShellCalls> {
  function desktop(): Desktop {
    if (!door) throw new PlandeckError('refused', 'Only the desktop app can do this.');
    return door;
  }

  function open(target: OpenTarget): ReturnType<Shell['open']> {
    if (!door) throw new PlandeckError('refused', 'This server keeps to the folder that it was started on.');
    return shell.open(target);
  }

  return {
    'app.state': { request: z.null(), run: () => shell.state() },
    'settings.update': { request: z.partial(settingsSchema), run: (change) => shell.updateSettings(change) },
    'folder.open': {
      request: z.object({ root: z.string().check(z.refine(path.isAbsolute)) }),
      run: ({ root }) => open({ path: root }),
    },
    'folder.openDemo': { request: z.null(), run: () => open('demo') },
    'folder.pick': {
      request: z.null(),
      async run() {
        const picked = await desktop().pickFolder();
        return picked === null ? shell.state() : open({ path: picked });
      },
    },
    'shell.openLink': {
      request: z.object({ url: z.string().check(z.refine(isOpenableLink)) }),
      async run({ url }) {
        // As parsed, so that spaces and quotes reach the system's handler escaped.
        await desktop().openLink(new URL(url).href);
        return null;
      },
    },
    'shell.openInEditor': {
      request: z.object({ path: z.string() }),
      async run({ path }) {
        await desktop().openInEditor(await shell.workspace.require().resolve(path));
        return null;
      },
    },
  };
}
