import { useId, useState, type FormEvent, type ReactElement } from 'react';
import { act } from '../../base/store/actions';
import { usePlan } from '../../base/store/plan';
import { setTypedText, typing } from '../../base/store/typing';
import { closeDialog, useView } from '../../base/store/view';
import { Button, Dialog, Input, Select } from '../../base/ui';
import { AddedTo } from './AddedTo';
import styles from './AddTaskDialog.module.css';

const FIELD = { path: '', itemId: '', purpose: 'task' } as const;

export function AddTaskDialog({ sectionId: preset = '' }: { sectionId?: string }): ReactElement {
  const formId = useId();
  const plan = usePlan(({ document }) => document?.plan);
  const path = usePlan(({ document }) => document?.path ?? '');
  const text = typing.useOne(FIELD)?.text ?? '';
  const [sectionId, setSectionId] = useState(preset);
  const [isSaving, setSaving] = useState(false);
  const lists = plan?.sections.filter(({ kind, itemId }) => kind === 'tasks' && !itemId) ?? [];

  async function add(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (isSaving) return;
    setSaving(true);
    const isListThere = lists.some(({ id }) => id === sectionId);
    const result = await act({ type: 'add', text: text.trim(), ...(isListThere && { sectionId }) });
    if (!result) return setSaving(false);
    typing.drop(FIELD);
    useView.setState({ view: 'plan', dialog: null, destination: { itemId: result.itemId } });
  }

  return (
    <Dialog
      title="Add a task"
      description={`It is written into ${path}, in the style of the list that it joins.`}
      onClose={closeDialog}
      footer={
        <Button type="submit" form={formId} variant="primary" disabled={!text.trim() || isSaving}>
          Add task
        </Button>
      }
    >
      <form id={formId} className={styles.form} onSubmit={add}>
        <Input
          aria-label="Task"
          placeholder="What needs doing?"
          value={text}
          onChange={(event) => setTypedText(FIELD, event.target.value)}
        />
        {lists.length > 1 && (
          <Select aria-label="List" value={sectionId} onChange={(event) => setSectionId(event.target.value)}>
            <option value="">The main list</option>
            {lists.map(({ id, heading }) => (
              <option key={id} value={id}>
                {heading}
              </option>
            ))}
          </Select>
        )}
        <AddedTo path={path} date={plan?.date ?? null} />
      </form>
    </Dialog>
  );
}
