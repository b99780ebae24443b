import { Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PlanDocument } from '../../shared/api/plans';
import { useArchive } from '../base/store/archive';
import { goToToday } from './commands/days';
import { ContractProblem } from './headings/ContractProblem';
import { useFollowedCopies } from '../items/draft/copies';
import { StrandedEdits } from '../items/draft/StrandedEdits';
import { StrandedTyping } from '../items/parts/StrandedTyping';
import { reportError } from '../base/store/errors';
import { restoreDeleted } from './history/restore';
import { LostBanner } from './lost/LostBanner';
import { PassageNotes } from './notes/PassageNotes';
import { useApp } from '../base/store/app';
import { showPlan, usePlan } from '../base/store/plan';
import { Button, Notice } from '../base/ui';
import { NewDayNotice } from './NewDayNotice';
import { ReadingNotice } from './second-reader/ReadingNotice';
import styles from './PlanNotices.module.css';

/** What the user should know about the file on screen. It stays in view while the plan scrolls. */
export function PlanNotices({ document }: { document: PlanDocument }): ReactElement {
  const { path, problem } = document;
  const folderProblem = useApp(({ app }) => app?.folder?.problem);
  const isRemoved = usePlan((state) => state.isRemoved);
  useFollowedCopies(document);
  return (
    <div className={styles.notices}>
      {folderProblem && <Notice tone="danger">{folderProblem} This is the plan as it was last read.</Notice>}
      {isRemoved && !folderProblem && (
        <Notice
          tone="warning"
          actions={
            <>
              <Button size="small" onClick={() => restoreDeleted(document).catch(reportError)}>
                Restore the file
              </Button>
              <Button size="small" onClick={goToToday}>
                Open the latest plan
              </Button>
            </>
          }
        >
          {path} was moved or deleted. This is how it last stood.
        </Notice>
      )}
      {problem && <Notice tone="warning">{problem}</Notice>}
      <ContractProblem />
      <LostBanner document={document} />
      <StrandedEdits document={document} />
      <SyncConflictNotice path={path} />
      <StrandedTyping document={document} />
      <NewDayNotice path={path} />
      <ReadingNotice path={path} />
      {document.plan && <PassageNotes path={path} />}
    </div>
  );
}

function SyncConflictNotice({ path }: { path: string }): ReactElement | null {
  const original = useArchive(({ files }) => files.find((file) => file.path === path)?.conflictOf);
  const copy = useArchive(({ files }) => files.find(({ conflictOf }) => conflictOf === path)?.path);
  const other = original ?? copy;
  if (!other) return null;
  return (
    <Notice
      tone="warning"
      icon={Copy}
      actions={
        <Button size="small" onClick={() => showPlan(other)}>
          {original ? 'Open the original' : 'Open the other version'}
        </Button>
      }
    >
      {original
        ? `This is a sync conflict copy of ${original}. Your agent may never read what you mark here.`
        : `This plan has a sync conflict copy, which may hold changes that are missing here: ${copy}`}
    </Notice>
  );
}
