import { localDay } from '../../shared/days';
import { messageOf, PlandeckError } from '../../shared/errors';
import { isInside } from '../disk/paths';
import { isJournalFile } from '../journal/journal';
import { onFlaw } from '../store/flaws';
import { acrossFolders } from './across-folders';
import { answers, dispatch } from './dispatch';
import { notifier } from './notifier';
import { createServices, type FolderAccess, type FolderServices } from './services';
import { Shell } from './shell';
import { shellHandlers } from './shell-service';
import type { App, AppOptions, EventListener } from './types';

/** Puts the services together and starts opening the first folder. A call waits until that is done. */
export function createApp(options: AppOptions): App {
  const listeners = new Set<EventListener>();
  const emit: EventListener = (name, payload) => {
    listeners.forEach((listener) => listener(name, payload));
    notify(name);
  };
  const noFolder: FolderAccess = {
    folder() {
      throw new PlandeckError('failed', 'No folder is open.');
    },
    onFolder() {},
    emit,
  };
  const servicesFor = createServices(options, noFolder);
  const shell = new Shell(options, emit, servicesFor);
  const across = acrossFolders(shell.folders, options.home);
  const ofApp = { ...shellHandlers(shell, options.desktop), ...across };
  const notify = notifier(options, shell.folders, async () =>
    across['items.inbox'].run({ today: localDay() }),
  );
  /** A first run has no folder, but its settings still ask about Slack. */
  let withoutFolder: FolderServices | undefined;
  const ofOpenFolder = (): object =>
    (shell.folders.open?.services ?? (withoutFolder ??= servicesFor(noFolder))).handlers;

  let hasBeenAsked = false;
  const stopHearing = onFlaw(({ file, message }) => {
    // A plan shows a flaw of its own journal.
    if (!isInside(options.home, file) || isJournalFile(file)) return;
    shell.addNotice(message);
    // If no window is listening yet, the notice waits for the first one.
    if (hasBeenAsked && listeners.size > 0) void shell.publish();
  });
  shell.start();

  return {
    started: shell.settled,
    async dispatch(name, request) {
      await shell.settled;
      hasBeenAsked = true;
      // A window asks for the listing once its first plan is on screen.
      if (name === 'archive.list') shell.folders.want();
      return dispatch(answers(ofApp, name) ? ofApp : ofOpenFolder(), name, request);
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
