import { FileText, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { openDialog } from '../base/store/view';
import { Button, EmptyState } from '../base/ui';

export function EmptyPlan({ path }: { path: string }): ReactElement {
  return (
    <EmptyState
      icon={FileText}
      title="This plan is empty"
      actions={
        <Button icon={Plus} onClick={() => openDialog({ name: 'add-task' })}>
          Add a task
        </Button>
      }
    >
      What your agent writes to {path} appears here at once.
    </EmptyState>
  );
}
