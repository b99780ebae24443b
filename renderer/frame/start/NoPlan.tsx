import { FileQuestion, FolderOpen, FolderX } from 'lucide-react';
import type { ReactElement } from 'react';
import type { OpenedFolder } from '../../../shared/api/shell';
import { call } from '../../base/bridge';
import { goToToday } from '../../plan/commands/days';
import { startToday } from '../../base/store/startToday';
import { openDemo, openFolder, pickFolder, useIsDesktop } from '../../base/store/app';
import { reportError } from '../../base/store/errors';
import { loadPlan, usePlan } from '../../base/store/plan';
import { openDialog } from '../../base/store/view';
import { Button, EmptyState, Page } from '../../base/ui';

/** Why there is no plan on screen, and the ways on from there. */
export function NoPlan({ folder }: { folder: OpenedFolder }): ReactElement {
  return (
    <Page title={folder.name}>
      <Reason folder={folder} />
    </Page>
  );
}

function Reason({ folder }: { folder: OpenedFolder }): ReactElement | null {
  const { path, error } = usePlan();
  const isDesktop = useIsDesktop();
  const elsewhere = isDesktop && (
    <>
      <Button onClick={pickFolder}>Open another folder…</Button>
      <Button variant="ghost" onClick={openDemo}>
        Try the demo
      </Button>
    </>
  );

  if (folder.problem) {
    const retry = (): unknown =>
      isDesktop ? openFolder(folder.root) : call('folder.rescan', null).catch(reportError);
    return (
      <EmptyState
        icon={FolderX}
        title="This folder cannot be read"
        actions={
          <>
            <Button onClick={retry}>Try again</Button>
            {elsewhere}
          </>
        }
      >
        {folder.problem}
      </EmptyState>
    );
  }
  if (path && error) {
    const actions = (
      <>
        <Button onClick={() => loadPlan(path)}>Try again</Button>
        <Button variant="ghost" onClick={goToToday}>
          Open the latest plan
        </Button>
      </>
    );
    return (
      <EmptyState icon={FileQuestion} title="This plan cannot be read" actions={actions}>
        {error}
      </EmptyState>
    );
  }
  if (path) return null;
  const actions = (
    <>
      <Button variant="primary" onClick={() => openDialog({ name: 'setup' })}>
        Connect an agent…
      </Button>
      <Button onClick={() => startToday()}>Start today’s plan</Button>
      {elsewhere}
    </>
  );
  return (
    <EmptyState icon={FolderOpen} title="No plans here yet" actions={actions}>
      Connect your agent, or ask it to write today’s plan as a Markdown file in {folder.root}. It opens here
      as soon as it is saved.
    </EmptyState>
  );
}
