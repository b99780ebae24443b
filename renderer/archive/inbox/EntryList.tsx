import { ChevronRight } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactElement, useEffect, useRef } from 'react';
import { plural } from '../../../shared/plural';
import { STALE_AFTER_DAYS } from '../../../shared/set-aside';
import { Button, classes } from '../../base/ui';
import { OnHover } from '../../base/ui/OnHover';
import { type Entry, GROUP_LOOKS, GROUP_ORDER } from './entries';
import styles from './EntryList.module.css';
import { partsOf, returnOf, TYPE_LOOKS } from './looks';
import { choose, select, step, toggleFold, toggleSelected, useInbox } from './store';
import { useFolders } from './useEntries';

const FOLDER_COLOURS = 6;

function stepByArrow(event: KeyboardEvent): void {
  if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return;
  event.preventDefault();
  step(event.key === 'ArrowDown' ? 1 : -1);
}

export function EntryList({ listed, today }: { listed: Entry[]; today: string }): ReactElement {
  const { chosen, goneFrom, leaving, selected, folded } = useInbox();
  const folders = useFolders();
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [chosen?.name]);

  function line(entry: Entry): ReactElement {
    const { name } = entry;
    const isChosen = name === chosen?.name;
    const at = folders.length > 1 ? folders.findIndex(({ root }) => root === entry.folder) : -1;
    return (
      <Line
        key={name}
        {...{ entry, today, isChosen }}
        folderName={folders[at]?.name}
        colour={at % FOLDER_COLOURS}
        isLeaving={leaving.has(name) || (isChosen && goneFrom !== null)}
        isSelected={selected.has(name)}
      />
    );
  }

  return (
    <div ref={list} className={styles.groups} role="region" aria-label="Rows" onKeyDown={stepByArrow}>
      {GROUP_ORDER.map((group) => {
        const entries = listed.filter((entry) => entry.group === group);
        const { title } = GROUP_LOOKS[group];
        if (entries.length === 0) return null;
        return (
          <div key={group} className={styles.group} data-group={group}>
            <div className={styles.heading}>
              <h2>
                <button type="button" aria-expanded={!folded.has(group)} onClick={() => toggleFold(group)}>
                  <ChevronRight aria-hidden />
                  {title}
                </button>
              </h2>
              <span className={styles.count}>
                {entries.length}
                {group === 'stale' && ` · in no plan for over ${STALE_AFTER_DAYS} days`}
              </span>
              {entries.length > 1 && (
                <OnHover>
                  <Button size="small" variant="ghost" onClick={() => select(entries)}>
                    Select all
                  </Button>
                </OnHover>
              )}
            </div>
            {!folded.has(group) && <ul aria-label={title}>{entries.map(line)}</ul>}
          </div>
        );
      })}
    </div>
  );
}

interface LineProps {
  entry: Entry;
  today: string;
  /** Left out when only one folder is followed. */
  folderName: string | undefined;
  colour: number;
  isChosen: boolean;
  isLeaving: boolean;
  isSelected: boolean;
}

/**
 * One row of the list. A click only selects it, so a row that slides under the pointer is never changed by
 * mistake.
 */
const Line = memo(function Line(props: LineProps): ReactElement {
  const { entry, today, folderName, colour, isChosen, isLeaving, isSelected } = props;
  const { type, text, age } = entry;
  const { name: typeName, icon: Icon } = TYPE_LOOKS[type];
  const [lead, detail] = partsOf(entry);
  const returns = returnOf(entry, today);
  const when = returns ?? (age === 0 ? 'new' : `${age}d`);
  const label = [`${typeName}: ${text}`, folderName, returns ?? (age === 0 ? 'new' : plural(age, 'day'))];
  return (
    <li className={classes(styles.line, isLeaving && styles.leaving, isSelected && styles.selected)}>
      <input
        type="checkbox"
        className={styles.pick}
        tabIndex={-1}
        aria-label={`Select ${text}`}
        title="Select (M)"
        checked={isSelected}
        onChange={({ nativeEvent }) => toggleSelected(entry, (nativeEvent as MouseEvent).shiftKey)}
      />
      <button
        type="button"
        tabIndex={isChosen ? 0 : -1}
        aria-current={isChosen || undefined}
        aria-label={label.filter(Boolean).join(', ')}
        onClick={({ shiftKey, ctrlKey, metaKey }) =>
          shiftKey || ctrlKey || metaKey ? toggleSelected(entry, shiftKey) : choose(entry)
        }
      >
        <Icon className={styles.icon} data-type={type} aria-hidden />
        <span className={styles.text} dir="auto" data-text>
          {lead || typeName}
          <span>{detail}</span>
        </span>
        {folderName && (
          <span className={styles.folder} data-colour={colour}>
            {folderName}
          </span>
        )}
        <span className={styles.age} data-old={(!returns && age >= STALE_AFTER_DAYS) || undefined}>
          {when}
        </span>
      </button>
    </li>
  );
});
