import {
  ArrowLeft,
  ArrowRight,
  Bot,
  ChartColumn,
  ChevronLeft,
  ChevronRight,
  ChevronsDownUp,
  ChevronsUpDown,
  Code,
  Columns2,
  Crosshair,
  FileCheck,
  FileDiff,
  FileText,
  FolderOpen,
  History,
  Inbox,
  Keyboard,
  ListTree,
  MessageSquareQuote,
  MessagesSquare,
  Monitor,
  Moon,
  PanelRight,
  Pin,
  Plus,
  Redo2,
  Search,
  Settings,
  Sparkles,
  SquarePen,
  Sun,
  Sunrise,
  TextSearch,
  Undo2,
  Command as CommandIcon,
  CalendarCheck,
} from 'lucide-react';
import type { MenuCommand } from '../../../shared/api/shell';
import { call } from '../../base/bridge';
import { collapseAll, expandAll, toggleRail } from '../../base/store/arrangement';
import { CORRECTION_COMMANDS } from '../../items/correct/table';
import { isTextField } from '../../base/keys/chord';
import { noteOnSelection } from '../../base/store/selection';
import { startToday } from '../../base/store/startToday';
import { openDemo, pickFolder, updateSettings, useApp } from '../../base/store/app';
import { isAvailable, outlineButton, type Command } from '../../base/store/command';
import { reportError } from '../../base/store/errors';
import { usePlan } from '../../base/store/plan';
import { redo, undo } from '../../base/store/undo';
import { openDialog, showMode, showView, useView, type Mode } from '../../base/store/view';
import type { MenuEntry } from '../../base/ui';
import { SECOND_READER_COMMANDS } from '../second-reader/commands';
import { goBack, goToToday } from './days';

function toggleMode(mode: Mode): void {
  const current = useView.getState();
  showMode(current.view === 'plan' && current.mode === mode ? 'cockpit' : mode);
}

function openInEditor(): void {
  const { path } = usePlan.getState();
  if (path) call('shell.openInEditor', { path }).catch(reportError);
}

function find(): void {
  useView.setState({ view: 'plan', isFinding: true });
  document.querySelector<HTMLInputElement>('[data-find]')?.select();
}

function search(): void {
  showView('search');
  document.querySelector<HTMLElement>('main [type=search]')?.focus();
}

function toggleAlwaysOnTop(): void {
  updateSettings({ alwaysOnTop: !useApp.getState().app?.settings.alwaysOnTop });
}

/** Everything the keyboard, the palette, the help and the menus can ask for. */
export const COMMANDS = {
  inbox: { label: 'Inbox', icon: Inbox, keys: ['Shift+I'], needs: ['folder'], run: () => showView('inbox') },
  today: { label: 'Today', icon: CalendarCheck, keys: ['t'], needs: ['folder'], run: goToToday },
  'start-today': {
    label: 'Start today’s plan',
    icon: Sunrise,
    needs: ['noPlanToday'],
    run: () => startToday(),
  },
  'previous-plan': {
    label: 'Previous plan',
    icon: ChevronLeft,
    keys: ['['],
    needs: ['folder'],
    run: () => goBack(1),
  },
  'next-plan': {
    label: 'Next plan',
    icon: ChevronRight,
    keys: [']'],
    needs: ['folder'],
    run: () => goBack(-1),
  },
  back: {
    label: 'Back',
    icon: ArrowLeft,
    keys: ['Alt+ArrowLeft'],
    needs: ['folder'],
    run: () => history.back(),
  },
  forward: {
    label: 'Forward',
    icon: ArrowRight,
    keys: ['Alt+ArrowRight'],
    needs: ['folder'],
    run: () => history.forward(),
  },
  search: {
    label: 'Search',
    icon: Search,
    keys: ['/', 'Mod+Shift+F'],
    needs: ['folder'],
    run: search,
  },
  find: { label: 'Find in this plan', icon: TextSearch, keys: ['Mod+F'], needs: ['file'], run: find },
  'add-task': {
    label: 'Add a task',
    icon: Plus,
    keys: ['n'],
    needs: ['plan'],
    run: () => openDialog({ name: 'add-task' }),
  },
  'note-on-selection': {
    label: 'Note on the selection',
    icon: MessageSquareQuote,
    keys: ['r'],
    needs: ['passage'],
    run: noteOnSelection,
  },
  notes: {
    label: 'Open notes',
    icon: MessagesSquare,
    needs: ['plan'],
    run: () => openDialog({ name: 'notes' }),
  },
  undo: { label: 'Undo', icon: Undo2, keys: ['u', 'Mod+Z'], needs: ['folder'], run: undo },
  redo: {
    label: 'Redo',
    icon: Redo2,
    keys: ['Shift+U', 'Mod+Shift+Z', 'Mod+Y'],
    needs: ['folder'],
    run: redo,
  },
  cockpit: { label: 'Cockpit', icon: Columns2, needs: ['plan'], run: () => showMode('cockpit') },
  'focus-mode': {
    label: 'Focus mode',
    icon: Crosshair,
    keys: ['f'],
    needs: ['plan'],
    run: () => toggleMode('focus'),
  },
  document: {
    label: 'Document order',
    icon: FileText,
    keys: ['v'],
    needs: ['plan'],
    run: () => toggleMode('document'),
  },
  source: {
    label: 'Source',
    icon: Code,
    keys: ['Shift+V'],
    needs: ['plan'],
    run: () => toggleMode('source'),
  },
  outline: {
    label: 'Outline',
    icon: ListTree,
    keys: ['Shift+O'],
    needs: ['outline'],
    run: () => outlineButton()?.click(),
  },
  'expand-all': { label: 'Expand all', icon: ChevronsUpDown, keys: ['+'], needs: ['plan'], run: expandAll },
  'collapse-all': {
    label: 'Collapse all',
    icon: ChevronsDownUp,
    keys: ['-'],
    needs: ['plan'],
    run: collapseAll,
  },
  rail: { label: 'Side rail', icon: PanelRight, keys: ['\\'], needs: ['plan'], run: toggleRail },
  changes: {
    label: 'What the agent changed',
    icon: FileDiff,
    keys: ['Shift+D'],
    needs: ['plan'],
    run: () => toggleMode('changes'),
  },
  history: { label: 'History', icon: History, needs: ['file'], run: () => showView('history') },
  findings: {
    label: 'Check the Markdown',
    icon: FileCheck,
    needs: ['plan'],
    run: () => showView('findings'),
  },
  'open-in-editor': {
    label: 'Open in editor',
    icon: SquarePen,
    needs: ['desktop', 'file'],
    run: openInEditor,
  },
  ...CORRECTION_COMMANDS,
  ...SECOND_READER_COMMANDS,
  audit: { label: 'Audit', icon: ChartColumn, needs: ['folder'], run: () => showView('audit') },
  'open-folder': {
    label: 'Open a folder…',
    icon: FolderOpen,
    keys: ['Mod+O'],
    needs: ['desktop'],
    run: pickFolder,
  },
  setup: {
    label: 'Connect an agent…',
    icon: Bot,
    needs: ['folder'],
    run: () => openDialog({ name: 'setup' }),
  },
  'open-demo': { label: 'Open the demo', icon: Sparkles, needs: ['desktop'], run: openDemo },
  'always-on-top': { label: 'Keep on top', icon: Pin, needs: ['onTop'], run: toggleAlwaysOnTop },
  'theme-light': { label: 'Light theme', icon: Sun, run: () => updateSettings({ theme: 'light' }) },
  'theme-dark': { label: 'Dark theme', icon: Moon, run: () => updateSettings({ theme: 'dark' }) },
  'theme-system': { label: 'System theme', icon: Monitor, run: () => updateSettings({ theme: 'system' }) },
  settings: {
    label: 'Settings',
    icon: Settings,
    keys: ['Mod+,'],
    run: () => openDialog({ name: 'settings' }),
  },
  palette: {
    label: 'Command palette',
    icon: CommandIcon,
    keys: ['Mod+K'],
    run: () => openDialog({ name: 'palette' }),
  },
  help: { label: 'Keyboard shortcuts', icon: Keyboard, keys: ['?'], run: () => openDialog({ name: 'help' }) },
} satisfies Record<string, Command>;

export function menuEntry(name: keyof typeof COMMANDS, checked?: boolean): MenuEntry {
  const command: Command = COMMANDS[name];
  const { label, icon, keys, run } = command;
  return isAvailable(command) && { label, icon, keys: keys?.[0], checked, onSelect: run };
}

/** A choice from the native menu. */
export function runCommand(given: MenuCommand): void {
  const name = given === 'outbox' || given === 'rollover' ? 'inbox' : given;
  const isForField = (name === 'undo' || name === 'redo') && isTextField(document.activeElement);
  if (isForField) document.execCommand(name);
  else if (isAvailable(COMMANDS[name])) COMMANDS[name].run();
}
