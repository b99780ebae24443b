import type { Calls } from '../../shared/api';
import type { AcrossFolderCalls, FolderCalls } from '../../shared/api/folders';
import type { PlanReview } from '../../shared/api/review';
import type { ShellCalls } from '../../shared/api/shell';
import { agentService } from '../agent/service';
import { setupService } from '../agent/setup/service';
import { handoverService } from '../agent/status/handover-service';
import { presenceService } from '../agent/status/service';
import { type ArchiveOnDemand, archiveOnDemand } from '../archive/on-demand';
import { archiveService } from '../archive/service';
import { correctionService } from '../corrections/service';
import { planService } from '../folder/service';
import { linkedService } from '../linked/service';
import { reviewService } from '../review/service';
import { secondReaderService } from '../second-reader/service';
import type { Handlers, ServiceContext } from '../service';
import { draftService, slackOnDemand } from '../slack/service';
import { typingService } from '../typing/service';
import { editorService } from './editor-service';
import type { AppOptions } from './types';

/** The part of a service's context that differs from folder to folder. */
export type FolderAccess = Pick<ServiceContext, 'folder' | 'onFolder' | 'emit'>;

/** The calls that one folder answers. */
type CallsInFolder = Omit<Calls, keyof (ShellCalls & FolderCalls & AcrossFolderCalls)>;

export interface FolderServices {
  handlers: Handlers<CallsInFolder>;
  archive: ArchiveOnDemand;
}

/**
 * Returns a function that creates a folder's services. Each followed folder has its own, and all share one
 * Slack session.
 */
export function createServices(
  { home, desktop, preferences }: AppOptions,
  withoutFolder: FolderAccess,
): (access: FolderAccess) => FolderServices {
  const common = { home, keychain: desktop?.keychain ?? null, systemProxy: desktop?.systemProxy };
  const slack = slackOnDemand({ ...common, ...withoutFolder });
  function announceReview({ id, project, passages }: PlanReview, folder: string): void {
    const arrival = { type: 'review', folder, path: '', itemId: id, text: passages[0]?.text ?? '' } as const;
    if (preferences.current().notify) desktop?.announce([arrival], project);
  }
  return (access) => {
    const context: ServiceContext = { ...common, ...access };
    const archive = archiveOnDemand(context);
    const handlers = {
      ...planService(context),
      ...correctionService(context),
      ...secondReaderService(context),
      ...archiveService(context, archive.get),
      ...draftService(context, slack),
      ...typingService(context),
      ...linkedService(context, desktop?.reveal),
      ...editorService(context, desktop),
      ...agentService(context),
      ...setupService(context),
      ...presenceService(context),
      ...handoverService(archive.get),
      ...reviewService(context, desktop && announceReview),
    };
    return { handlers, archive };
  };
}
