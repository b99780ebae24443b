import {
  lazy,
  Suspense,
  useEffect,
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import type { UnsavedEdit } from '../../shared/api/drafts';
import type { Draft } from '../../shared/plan/types';
import { stopOf } from '../keys/stops';
import { actOn } from '../store';
import { Button, classes, Notice, TextArea } from '../ui';
import styles from './DraftEditor.module.css';
import { discardEdit, dropEdit, keepEdit } from './edits';

const AgentVersion = lazy(async () => ({ default: (await import('./AgentVersion')).AgentVersion }));

export function DraftEditor({ draft, edit }: { draft: Draft; edit: UnsavedEdit }): ReactElement {
  const field = useRef<HTMLTextAreaElement>(null);
  const fieldId = useId();
  const [isSaving, setSaving] = useState(false);
  const isConflict = !isSaving && draft.body !== edit.base && draft.body !== edit.text;
  const isUntouched = edit.text === edit.base;
  const leaveField = (): void => stopOf(draft.id)?.focus({ preventScroll: true });

  useEffect(() => {
    // An editor that comes back after a reload must not take the focus from what the user is doing.
    if (document.activeElement !== document.body && !field.current?.closest('[data-stop]:focus-within'))
      return;
    field.current?.setSelectionRange(field.current.textLength, field.current.textLength);
    field.current?.focus({ preventScroll: true });
  }, []);

  async function save(): Promise<void> {
    if (isSaving || edit.text.trim() === '') return;
    setSaving(true);
    const isSaved =
      edit.text === draft.body || (await actOn(draft, { type: 'edit', body: edit.text }, edit.path));
    setSaving(false);
    if (!isSaved) return;
    leaveField();
    dropEdit(edit);
  }

  function discard(): void {
    leaveField();
    discardEdit(edit);
  }

  function handleKey(event: KeyboardEvent): void {
    const isSaveKey = event.key === 'Enter' && (event.metaKey || event.ctrlKey);
    if (event.nativeEvent.isComposing || (!isSaveKey && event.key !== 'Escape')) return;
    event.preventDefault();
    // Neither key may settle a conflict or throw typing away: those take a button.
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
            ref={field}
            id={fieldId}
            className={styles.text}
            aria-keyshortcuts="e"
            value={edit.text}
            readOnly={isSaving}
            onChange={(event) => keepEdit({ ...edit, text: event.target.value })}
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
        {!isConflict && (
          <span className={styles.hint}>{/Mac/.test(navigator.userAgent) ? '⌘' : 'Ctrl'}+Enter saves</span>
        )}
      </div>
    </div>
  );
}
