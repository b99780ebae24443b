import { lazy, Suspense, type ReactElement } from 'react';
import { useView } from '../store/view';

const Palette = lazy(() => import('../palette/Palette'));
const HelpDialog = lazy(() => import('../help/HelpDialog'));
const SettingsDialog = lazy(() => import('../settings/SettingsDialog'));
const AddTaskDialog = lazy(() => import('../task/AddTaskDialog'));

export function Dialogs(): ReactElement {
  const dialog = useView((state) => state.dialog);
  return (
    <Suspense>
      {dialog?.name === 'palette' && <Palette />}
      {dialog?.name === 'help' && <HelpDialog />}
      {dialog?.name === 'settings' && <SettingsDialog />}
      {dialog?.name === 'add-task' && <AddTaskDialog sectionId={dialog.sectionId} />}
    </Suspense>
  );
}
