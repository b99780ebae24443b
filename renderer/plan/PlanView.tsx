import type { ReactElement } from 'react';
import type { PlanDocument } from '../../shared/api/plans';
import { CockpitView } from './cockpit/CockpitView';
import { DocumentView } from './document/DocumentView';
import { FindBar } from './find/FindBar';
import { FocusView } from './focus/FocusView';
import { ErrorBoundary } from '../base/ui/ErrorBoundary';
import { SourceView } from './source/SourceView';
import { usePlan } from '../base/store/plan';
import { showMode, useView, type Mode } from '../base/store/view';
import { deferred } from '../base/ui/deferred';
import { Scroller } from '../base/ui/Page';
import { MaybeContext } from '../base/rich/slots';
import { MaybeControl } from '../items/maybe/MaybeControl';
import { EmptyPlan } from './EmptyPlan';
import { PlanHeader } from './PlanHeader';
import { PlanNotices } from './PlanNotices';
import { useDestination } from './useDestination';
import { useKeptFocus } from './useKeptFocus';

const ChangesView = deferred(async () => (await import('./changes/ChangesView')).ChangesView);

const TO_COCKPIT = { label: 'Back to the plan', run: () => showMode('cockpit') };
const TO_SOURCE = { label: 'Show the source', run: () => showMode('source') };

export function PlanView(): ReactElement | null {
  const document = usePlan((state) => state.document);
  const chosenMode = useView((state) => state.mode);
  const isFinding = useView((state) => state.isFinding);
  if (!document) return null;
  const mode = document.plan ? chosenMode : 'source';
  const key = `${mode} ${document.path}`;
  return (
    <>
      <ErrorBoundary part="The header" resetKey={document}>
        <PlanHeader path={document.path} plan={document.plan} mode={mode} />
        {isFinding && <FindBar />}
      </ErrorBoundary>
      <ErrorBoundary part="This plan’s notices" resetKey={document}>
        <PlanNotices document={document} />
      </ErrorBoundary>
      <Scroller key={key}>
        <ErrorBoundary resetKey={document.version} back={mode === 'cockpit' ? TO_SOURCE : TO_COCKPIT}>
          <MaybeContext value={MaybeControl}>
            <PlanBody document={document} mode={mode} />
          </MaybeContext>
        </ErrorBoundary>
      </Scroller>
    </>
  );
}

function PlanBody({ document, mode }: { document: PlanDocument; mode: Mode }): ReactElement {
  useKeptFocus(document);
  useDestination(mode);

  const { path, plan, text } = document;
  if (mode === 'changes') return <ChangesView path={path} text={text} />;
  if (plan && !text.trim()) return <EmptyPlan path={path} />;
  if (!plan || mode === 'source') return <SourceView text={text} />;
  if (mode === 'focus') return <FocusView plan={plan} />;
  if (mode === 'document') return <DocumentView path={path} plan={plan} />;
  return <CockpitView path={path} plan={plan} />;
}
