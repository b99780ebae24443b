import { type ReactElement } from 'react';
import { isCorrectionDialog } from '../base/store/correctionDialogs';
import { closeMenu, useMenu } from '../base/store/menu';
import { closeDialog, useView } from '../base/store/view';
import { deferred } from '../base/ui/deferred';
import { ErrorBoundary } from '../base/ui/ErrorBoundary';

const Palette = deferred(async () => (await import('./palette/Palette')).Palette);
const HelpDialog = deferred(async () => (await import('./help/HelpDialog')).HelpDialog);
const SettingsDialog = deferred(async () => (await import('./settings/SettingsDialog')).SettingsDialog);
const SetupDialog = deferred(async () => (await import('./setup/SetupDialog')).SetupDialog);
const SecondReaderDialog = deferred(
  async () => (await import('../plan/second-reader/SecondReaderDialog')).SecondReaderDialog,
);
const AddTaskDialog = deferred(async () => (await import('../items/task/AddTaskDialog')).AddTaskDialog);
const CorrectionDialogs = deferred(
  async () => (await import('../plan/correct/CorrectionDialogs')).CorrectionDialogs,
);
const SubjectMenu = deferred(async () => (await import('../items/menu/SubjectMenu')).SubjectMenu);
const MoveTaskDialog = deferred(async () => (await import('../items/task/MoveTaskDialog')).MoveTaskDialog);
const LaterDialog = deferred(async () => (await import('../items/later/LaterDialog')).LaterDialog);
const NotesDialog = deferred(async () => (await import('../plan/notes/NotesDialog')).NotesDialog);

function closeAll(): void {
  closeDialog();
  closeMenu();
}

export function Dialogs(): ReactElement {
  const dialog = useView((state) => state.dialog);
  const menu = useMenu((state) => state.menu);
  return (
    <ErrorBoundary resetKey={dialog ?? menu} close={closeAll}>
      {menu && <SubjectMenu key={`${menu.at.x} ${menu.at.y}`} {...menu} />}
      {dialog?.name === 'palette' && <Palette />}
      {dialog?.name === 'help' && <HelpDialog />}
      {dialog?.name === 'settings' && <SettingsDialog />}
      {dialog?.name === 'setup' && <SetupDialog />}
      {dialog?.name === 'second-reader' && <SecondReaderDialog thenRead={dialog.thenRead} />}
      {dialog?.name === 'add-task' && <AddTaskDialog sectionId={dialog.sectionId} />}
      {dialog?.name === 'move-task' && <MoveTaskDialog id={dialog.id} />}
      {dialog?.name === 'later' && <LaterDialog {...dialog} />}
      {dialog?.name === 'notes' && <NotesDialog />}
      {isCorrectionDialog(dialog) && <CorrectionDialogs dialog={dialog} />}
    </ErrorBoundary>
  );
}
