import path from 'node:path';
import * as z from 'zod/mini';
import type { FolderCalls } from '../../shared/api/folders';
import type { ShellCalls } from '../../shared/api/shell';
import { PlandeckError } from '../../shared/errors';
import { isOpenableLink } from '../../shared/links';
import type { Handlers } from '../service';
import { runCall } from './dispatch';
import { requireDesktop } from './editor-service';
import { settingsSchema } from './preferences';
import type { Shell } from './shell';
import type { Desktop, OpenTarget } from './types';

export function shellHandlers(shell: Shell, door: Desktop | null): Handlers<ShellCalls & FolderCalls> {
  const desktop = (): Desktop => requireDesktop(door);

  function open(target: OpenTarget): ReturnType<Shell['open']> {
    const isFollowed = target !== 'demo' && shell.folders.all.some(({ root }) => root === target.path);
    if (!door && !(isFollowed && shell.folders.all.length > 1))
      throw new PlandeckError('refused', 'This server keeps to the folder that it was started on.');
    return shell.open(target);
  }

  const atRoot = z.object({ root: z.string().check(z.refine(path.isAbsolute)) });

  return {
    'app.state': { request: z.null(), run: () => shell.state() },
    'settings.update': { request: z.partial(settingsSchema), run: (change) => shell.updateSettings(change) },
    'folder.open': { request: atRoot, run: ({ root }) => open({ path: root }) },
    'folders.add': { request: atRoot, run: ({ root }) => (desktop(), shell.add(root)) },
    'folders.remove': { request: atRoot, run: ({ root }) => (desktop(), shell.remove(root)) },
    'folder.call': {
      request: z.object({ folder: z.string(), name: z.string(), request: z.unknown() }),
      async run({ folder, name, request }) {
        const followed = shell.folders.require(folder);
        await followed.start();
        return runCall(followed.services.handlers, name, request);
      },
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
        // The URL is parsed first, so that spaces and quotes reach the system's handler escaped.
        await desktop().openLink(new URL(url).href);
        return null;
      },
    },
  };
}
