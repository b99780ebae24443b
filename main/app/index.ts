import { messageOf } from '../../shared/errors';
import { agentService } from '../agent/service';
import { setupService } from '../agent/setup/service';
import { archiveService } from '../archive/service';
import { correctionService } from '../corrections/service';
import { isInside } from '../disk/paths';
import { planService } from '../folder/service';
import { isJournalFile } from '../journal/journal';
import { linkedService } from '../linked/service';
import { secondReaderService } from '../second-reader/service';
import type { ServiceContext } from '../service';
import { draftService } from '../slack/service';
import { onFlaw } from '../store/flaws';
import { typingService } from '../typing/service';
import { dispatch } from './dispatch';
import { Shell } from './shell';
import { shellHandlers } from './shell-service';
import type { App, AppOptions, EventListener } from './types';

/** Puts the services together and starts opening the folder. A call waits until that is done. */
export function createApp(options: AppOptions): App {
  const listeners = new Set<EventListener>();
  const emit: EventListener = (name, payload) => listeners.forEach((listener) => listener(name, payload));
  const shell = new Shell(options, emit);
  const context: ServiceContext = {
    home: options.home,
    keychain: options.desktop?.keychain ?? null,
    systemProxy: options.desktop?.systemProxy,
    folder: () => shell.workspace.require(),
    onFolder: (listener) => shell.workspace.onFolder(listener),
    emit,
  };
  const handlers = {
    ...shellHandlers(shell, options.desktop),
    ...planService(context),
    ...correctionService(context),
    ...secondReaderService(context),
    ...archiveService(context),
    ...draftService(context),
    ...typingService(context),
    ...linkedService(context, options.desktop?.reveal),
    ...agentService(context),
    ...setupService(context),
  };
  let hasBeenAsked = false;
  const stopHearing = onFlaw(({ file, message }) => {
    // A plan shows a flaw of its own journal.
    if (!isInside(options.home, file) || isJournalFile(file)) return;
    shell.addNotice(message);
    // With no screen to send it to, it waits for the first that asks.
    if (hasBeenAsked && listeners.size > 0) void shell.publish();
  });
  shell.start();

  return {
    started: shell.settled,
    async dispatch(name, request) {
      await shell.settled;
      hasBeenAsked = true;
      return dispatch(handlers, name, request);
    },
    onEvent(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async open(target) {
      await shell.open(target).catch((error: unknown) => {
        shell.addNotice(messageOf(error));
        return shell.publish();
      });
    },
    // A folder that has gone reports that itself.
    rescan: () => shell.rescan().catch(() => {}),
    addNotice: (message) => shell.addNotice(message),
    close: () => shell.close().finally(stopHearing),
  };
}
