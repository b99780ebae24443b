import { Undo2 } from 'lucide-react';
import { lazy, Suspense, useId, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { UnsavedEdit } from '../../../shared/api/typing';
import type { Draft } from '../../../shared/plan/types';
import { stopOf } from '../../base/keys/stops';
import { actOn } from '../../base/store';
import { focusField, useCaret } from '../../base/store/caret';
import { typing } from '../../base/store/typing';
import { Button, classes, Notice, TextArea } from '../../base/ui';
import styles from './DraftEditor.module.css';
import { discardEdit, edits, fieldOf } from './edits';

const AgentVersion = lazy(async () => ({ default: (await import('./AgentVersion')).AgentVersion }));

export function DraftEditor({ draft, edit }: { draft: Draft; edit: UnsavedEdit }): ReactElement {
  const caret = useCaret(fieldOf(edit));
  const discarded = typing.useOne(fieldOf(edit));
  const fieldId = useId();
  const [isSaving, setSaving] = useState(false);
  const isConflict = !isSaving && draft.body !== edit.base && draft.body !== edit.text;
  const isUntouched = edit.text === edit.base;
  const leaveField = (): void => stopOf(draft.id)?.focus({ preventScroll: true });

  async function save(): Promise<void> {
    if (isSaving || edit.text.trim() === '') return;
    setSaving(true);
    const isSaved =
      edit.text === draft.body || (await actOn(draft, { type: 'edit', body: edit.text }, edit.path));
    setSaving(false);
    if (!isSaved) return;
    leaveField();
    edits.drop(edit);
    if (discarded?.text === edit.text) typing.drop(discarded);
  }

  function discard(): void {
    leaveField();
    discardEdit(edit);
  }

  function bringBack(text: string): void {
    edits.keep({ ...edit, text });
    typing.drop(fieldOf(edit));
    focusField(fieldOf(edit));
  }

  function handleKey(event: KeyboardEvent): void {
    const isSaveKey = event.key === 'Enter' && (event.metaKey || event.ctrlKey);
    if (event.nativeEvent.isComposing || (!isSaveKey && event.key !== 'Escape')) return;
    event.preventDefault();
    // Neither Save nor Escape may settle a conflict or discard typing. Only a button does that.
    if (isSaveKey && !isConflict) void save();
    else if (!isSaveKey && isUntouched) discard();
    else leaveField();
  }

  return (
    <div className={styles.editor}>
      {isConflict && (
        <Notice tone="warning">
          The agent changed this draft while you were editing it. Choose which to keep.
        </Notice>
      )}
      <div className={classes(isConflict && styles.versions)}>
        <div>
          <label htmlFor={fieldId} className={isConflict ? styles.caption : 'visually-hidden'}>
            {isConflict ? 'Your version' : 'Message'}
          </label>
          <TextArea
            {...caret}
            id={fieldId}
            className={styles.text}
            aria-keyshortcuts="e"
            value={edit.text}
            readOnly={isSaving}
            onChange={(event) => edits.keep({ ...edit, text: event.target.value })}
            onKeyDown={handleKey}
          />
        </div>
        <Suspense>{isConflict && <AgentVersion before={edit.base} after={draft.body} />}</Suspense>
      </div>
      <div className={styles.buttons}>
        <Button
          variant={isConflict ? 'secondary' : 'primary'}
          disabled={edit.text.trim() === ''}
          onClick={save}
        >
          {isConflict ? 'Keep mine' : 'Save'}
        </Button>
        <Button onClick={discard}>{isConflict ? 'Keep the agent’s' : 'Cancel'}</Button>
        {discarded && isUntouched && (
          <Button variant="ghost" icon={Undo2} onClick={() => bringBack(discarded.text)}>
            Bring back my last edit
          </Button>
        )}
        {!isConflict && (
          <span className={styles.hint}>{/Mac/.test(navigator.userAgent) ? '⌘' : 'Ctrl'}+Enter saves</span>
        )}
      </div>
    </div>
  );
}
