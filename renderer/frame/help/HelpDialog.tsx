import type { ReactElement } from 'react';
import { closeDialog } from '../../base/store/view';
import { Dialog, Kbd } from '../../base/ui';
import styles from './HelpDialog.module.css';
import { SHORTCUTS } from './shortcuts';

export function HelpDialog(): ReactElement {
  return (
    <Dialog
      title="Keyboard shortcuts"
      description="Press J to start. When a key finishes an item, the next open one takes the focus."
      size="wide"
      onClose={closeDialog}
    >
      <div className={styles.groups} tabIndex={0} role="group" aria-label="Shortcuts">
        {Object.entries(SHORTCUTS).map(([name, shortcuts]) => (
          <section key={name}>
            <h3>{name}</h3>
            <dl>
              {shortcuts.map(([label, keys]) => (
                <div key={label}>
                  <dt>{label}</dt>
                  <dd>
                    {keys.map((key) => (
                      <Kbd key={key}>{key}</Kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
