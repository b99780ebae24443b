import { Info, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { firstWordsOf, openMaybes } from '../../../shared/plan/items';
import { usePlan } from '../../base/store/plan';
import { closeDialog, openDialog } from '../../base/store/view';
import { Button, Dialog } from '../../base/ui';
import { correct } from '../../items/correct/actions';
import styles from './correct.module.css';

export function NearMissesDialog(): ReactElement | null {
  const saved = usePlan((state) => state.saved);
  if (!saved?.plan) return null;
  const { path, version, plan } = saved;
  return (
    <Dialog
      title="These might need you"
      description="Each fell just short of being a task, a decision or a draft. What you say is remembered."
      size="wide"
      onClose={closeDialog}
    >
      {openMaybes(plan).length === 0 && <p className={styles.quiet}>None are left.</p>}
      <ul className={styles.rows}>
        {openMaybes(plan).map((maybe) => {
          const { type, sectionId } = maybe;
          const [text, line] = [
            firstWordsOf(maybe),
            maybe.type === 'draft' ? maybe.bodyLines.first : maybe.line,
          ];
          const spot = { path, version, line };
          const heading = plan.sections.find(({ id }) => id === sectionId)?.heading;
          return (
            <li key={`${line} ${text}`} aria-label={text}>
              <div className={styles.words}>
                <p dir="auto">{text}</p>
                <p className={styles.quiet}>{[heading, `line ${line}`].filter(Boolean).join(' · ')}</p>
              </div>
              <div className={styles.buttons}>
                <Button size="small" onClick={() => void correct(spot, { as: type })}>
                  Make it a {type}
                </Button>
                <Button
                  size="small"
                  icon={Info}
                  label="Why is it not one?"
                  onClick={() => openDialog({ name: 'why', spot })}
                />
                <Button
                  size="small"
                  icon={X}
                  label={`Not a ${type}`}
                  onClick={() => void correct(spot, { as: 'text' })}
                />
              </div>
            </li>
          );
        })}
      </ul>
    </Dialog>
  );
}
