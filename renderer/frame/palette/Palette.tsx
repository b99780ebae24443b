import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { focusedStop, isStopInView } from '../../base/keys/stops';
import { subjectOf } from '../../base/store/menu';
import { closeDialog } from '../../base/store/view';
import { Dialog, Kbd } from '../../base/ui';
import { choicesFor } from './choices';
import { useEverywhere } from './useEverywhere';
import styles from '../../base/ui/Palette.module.css';

export function Palette(): ReactElement {
  const [query, setQuery] = useState('');
  const [stop] = useState(focusedStop);
  const everywhere = useEverywhere();
  const groups = choicesFor(query, stop && isStopInView(stop) ? subjectOf(stop) : undefined, everywhere);

  function choose(run: () => void): void {
    // The dialog must let go of the focus before a command can move it.
    flushSync(closeDialog);
    run();
  }

  return (
    <Dialog title="Command palette" bare onClose={closeDialog}>
      <Command
        className={styles.palette}
        label="Command palette"
        shouldFilter={false}
        vimBindings={false}
        loop
      >
        <div className={styles.search}>
          <Search aria-hidden />
          <Command.Input
            value={query}
            onValueChange={setQuery}
            placeholder="Type a command, an item or a day…"
          />
        </div>
        <Command.List className={styles.list} hidden={groups.length === 0}>
          {groups.map(({ heading, choices }) => (
            <Command.Group key={heading} heading={heading}>
              {choices.map(({ id, icon: Icon, label, detail, keys, run }) => (
                <Command.Item key={id} className={styles.choice} value={id} onSelect={() => choose(run)}>
                  <Icon aria-hidden />
                  <span className={styles.label}>
                    {label} <span className={styles.detail}>{detail}</span>
                  </span>
                  {keys?.[0] && (
                    <span className={styles.detail} aria-hidden>
                      <Kbd>{keys[0]}</Kbd>
                    </span>
                  )}
                </Command.Item>
              ))}
            </Command.Group>
          ))}
        </Command.List>
        {groups.length === 0 && (
          <p className={styles.none} role="status">
            No command, item or day matches. To look inside all plans, use Search.
          </p>
        )}
      </Command>
    </Dialog>
  );
}
