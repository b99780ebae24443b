import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { ON_PASSAGE, type Intent } from '../../../shared/patch/types';
import { itemsOf } from '../../../shared/plan/items';
import type { Plan } from '../../../shared/plan/types';
import { nameOf } from '../../items/parts/nameOf';
import { act } from '../../base/store/actions';
import { usePlan } from '../../base/store/plan';
import { closeDialog, useView, type PlaceInPlan } from '../../base/store/view';
import { Button, Dialog } from '../../base/ui';
import styles from './notes.module.css';
import { passageIn } from '../../base/store/quote';

interface Row {
  text: string;
  about: string;
  destination: PlaceInPlan & { line: number };
  removal: Intent;
}

function rowsOf(plan: Plan): Row[] {
  const onItems = itemsOf(plan).flatMap((item) =>
    item.notes.map((text): Row => ({
      text,
      about: nameOf(item),
      destination: { itemId: item.id, line: item.line },
      removal: { type: 'unnote', text, id: item.id, seen: item.rev },
    })),
  );
  const onPassages = plan.notes.map(({ text, line, sectionId }): Row => ({
    text,
    about: plan.sections.find(({ id }) => id === sectionId)?.heading ?? plan.title ?? 'The plan',
    destination: { line },
    removal: { type: 'unnote', text, id: ON_PASSAGE, passage: passageIn(text), line },
  }));
  return [...onItems, ...onPassages].sort((a, b) => a.destination.line - b.destination.line);
}

export function NotesDialog(): ReactElement {
  const plan = usePlan(({ saved }) => saved?.plan);
  const rows = plan ? rowsOf(plan) : [];
  return (
    <Dialog
      title="Open notes"
      description={
        rows.length > 0
          ? 'What you have left for the agent in this plan.'
          : 'This plan has none. To leave one, press R on an item, or select some words.'
      }
      onClose={closeDialog}
    >
      <ul className={styles.list}>
        {rows.map(({ text, about, destination, removal }, index) => (
          <li key={index}>
            <button
              type="button"
              className={styles.note}
              onClick={() => useView.setState({ view: 'plan', dialog: null, destination: destination })}
            >
              <small dir="auto">{about}</small>
              <span dir="auto">{text}</span>
            </button>
            <Button size="small" icon={X} label="Remove note" onClick={() => act(removal)} />
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
