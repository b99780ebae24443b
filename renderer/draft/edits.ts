import { useEffect } from 'react';
import { create } from 'zustand';
import type { DraftAddress, UnsavedEdit } from '../../shared/api/drafts';
import { call } from '../bridge';
import { reportError, useApp } from '../store';
import { toast } from '../ui';

const useEdits = create<{ root: string | undefined; edits: UnsavedEdit[] }>(() => ({
  root: undefined,
  edits: [],
}));

const isFor = (edit: DraftAddress, { path, id }: DraftAddress): boolean =>
  edit.path === path && edit.id === id;

async function load(root: string | undefined): Promise<void> {
  if (root === useEdits.getState().root) return;
  useEdits.setState({ root, edits: [] });
  const kept = root ? await call('draft.edits', null) : [];
  if (kept.length === 0 || root !== useEdits.getState().root) return;
  useEdits.setState(({ edits }) => ({
    edits: [...edits, ...kept.filter((edit) => !edits.some((newer) => isFor(newer, edit)))],
  }));
}

/** Selects from the open folder's unsaved edits, which main keeps across restarts. */
export function useUnsavedEdits<Value>(select: (edits: UnsavedEdit[]) => Value): Value {
  const root = useApp(({ app }) => app?.folder?.root);
  useEffect(() => void load(root).catch(reportError), [root]);
  return useEdits(({ edits }) => select(edits));
}

export function useUnsavedEdit(address: DraftAddress): UnsavedEdit | undefined {
  return useUnsavedEdits((edits) => edits.find((edit) => isFor(edit, address)));
}

export function keepEdit(edit: UnsavedEdit): void {
  useEdits.setState(({ edits }) => ({ edits: [...edits.filter((other) => !isFor(other, edit)), edit] }));
  call('draft.keepEdit', edit).catch(reportError);
}

export function dropEdit({ path, id }: DraftAddress): void {
  useEdits.setState(({ edits }) => ({ edits: edits.filter((edit) => !isFor(edit, { path, id })) }));
  call('draft.dropEdit', { path, id }).catch(reportError);
}

export function discardEdit(edit: UnsavedEdit): void {
  dropEdit(edit);
  if (edit.text === edit.base) return;
  toast('Your edit was discarded', { action: { label: 'Undo', run: () => keepEdit(edit) } });
}
