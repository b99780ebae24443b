import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { ItemType } from '../../../shared/contract/types';
import { fold } from '../../../shared/contract/fold';
import { itemsOf } from '../../../shared/plan/items';
import palette from '../../base/ui/Palette.module.css';
import { usePlan } from '../../base/store/plan';
import { closeDialog } from '../../base/store/view';
import { classes, Dialog } from '../../base/ui';
import { correct } from '../../items/correct/actions';
import styles from './correct.module.css';
import type { CorrectionDialog } from '../../base/store/correctionDialogs';
import { linesOf } from '../../items/parts/passage';

const MOST_SHOWN = 200;

interface PickerProps {
  title: string;
  text: string;
  isOffered(line: number): boolean;
  isMarked?(line: number): boolean;
  first?: number;
  onPick(line: number): void;
}

/** The keyboard's way to point at a line, since prose is no stop for j and k. */
function LinePicker({ title, text, isOffered, isMarked, first, onPick }: PickerProps): ReactElement {
  const [query, setQuery] = useState('');
  const words = fold(query).split(' ');
  const rows = linesOf(text)
    .map((content, index) => ({ content, line: index + 1 }))
    .filter(
      ({ content, line }) =>
        isOffered(line) && fold(content) && words.every((word) => fold(content).includes(word)),
    )
    .slice(0, MOST_SHOWN);

  function pick(line: number): void {
    closeDialog();
    onPick(line);
  }

  return (
    <Dialog title={title} bare onClose={closeDialog}>
      <Command
        className={palette.palette}
        label={title}
        defaultValue={first?.toString()}
        shouldFilter={false}
        vimBindings={false}
        loop
      >
        <div className={palette.search}>
          <Search aria-hidden />
          <Command.Input value={query} onValueChange={setQuery} placeholder={title} />
        </div>
        <Command.List className={palette.list} hidden={rows.length === 0}>
          {rows.map(({ content, line }) => (
            <Command.Item
              key={line}
              className={classes(palette.choice, isMarked?.(line) && styles.marked)}
              value={String(line)}
              onSelect={() => pick(line)}
            >
              <span className={styles.number}>{line}</span>
              <span className={palette.label} dir="auto">
                {content}
              </span>
            </Command.Item>
          ))}
        </Command.List>
        {rows.length === 0 && (
          <p className={palette.none} role="status">
            No line has those words.
          </p>
        )}
      </Command>
    </Dialog>
  );
}

export function PromotePicker({ as }: { as: ItemType }): ReactElement | null {
  const saved = usePlan((state) => state.saved);
  if (!saved?.plan) return null;
  const { path, version, text, plan } = saved;
  const taken = new Set(itemsOf(plan).flatMap(({ type, line }) => (type === as ? line : [])));
  const isInMessage = (line: number): boolean =>
    plan.drafts.some(({ bodyLines }) => bodyLines.first <= line && line <= bodyLines.last);
  return (
    <LinePicker
      title={`Which line is a ${as}?`}
      text={text}
      isOffered={(line) => !taken.has(line) && !isInMessage(line)}
      onPick={(line) => void correct({ path, version, line }, { as })}
    />
  );
}

export function BoundsPicker({ document, id, edge }: CorrectionDialog & { name: 'bounds' }): ReactElement {
  const { path, version, text, plan } = document;
  const title = `Where does the message ${edge}?`;
  const draft = plan?.drafts.find((one) => one.id === id);
  if (!plan || !draft)
    return <Dialog title={title} description="That draft is no longer in the plan." onClose={closeDialog} />;

  const { first, last } = draft.bodyLines;
  const next = [...plan.sections, ...itemsOf(plan)].map(({ line }) => line).filter((line) => line > last);
  const from = edge === 'end' ? first : draft.line + Number(draft.heading !== '');
  const to = Math.min(...next);
  return (
    <LinePicker
      title={title}
      text={text}
      isOffered={(line) => from <= line && line < to}
      isMarked={(line) => first <= line && line <= last}
      first={edge === 'start' ? first : last}
      onPick={(line) =>
        void (edge === 'start'
          ? correct({ path, version, line }, { as: 'draft' })
          : correct({ path, version, line: first }, { as: 'draft', to: line }))
      }
    />
  );
}
