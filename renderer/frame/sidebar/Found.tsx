import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { DISMISSED } from '../../../shared/set-aside';
import { plural } from '../../../shared/plural';
import { type ArchiveState, useArchive, useIsIndexed } from '../../base/store/archive';
import { call } from '../../base/bridge';
import { reportError } from '../../base/store';
import { Button } from '../../base/ui';
import styles from './Sidebar.module.css';
import { showInTree } from './store';

const KEY = 'line found';
/** A README and an agent's instructions beside the plans are no news. */
const FEWEST_NOTES = 3;

function describe({ files, plans, daily }: ArchiveState): string | null {
  const notes = files.length - plans.length;
  if (notes < FEWEST_NOTES) return null;
  const path = daily[0]?.path;
  if (!path) return `${plural(plans.length, 'plan')}, ${plural(notes, 'note')}`;
  const folder = path.replace(/[^/]*\d{4}.*/, '');
  const others = plans.length - daily.length;
  return [
    folder ? `Daily plans in ${folder}` : plural(daily.length, 'daily plan'),
    others > 0 && plural(others, 'other plan'),
    plural(notes, others > 0 ? 'note' : 'other note'),
  ]
    .filter(Boolean)
    .join(', ');
}

const dismiss = (): void => void call('triage.change', { rows: { [KEY]: DISMISSED } }).catch(reportError);

/**
 * A summary of what was found in a workspace, until the user dismisses it. It is placed so that appearing
 * moves nothing.
 */
export function Found(): ReactElement | null {
  const isIndexed = useIsIndexed();
  const found = useArchive((archive) => (archive.setAside[KEY] ? null : describe(archive)));
  if (!isIndexed || !found) return null;

  function review(): void {
    showInTree();
    dismiss();
  }
  return (
    <div className={styles.found}>
      <button type="button" title="See the folders, and say which hold plans" onClick={review}>
        {found}
      </button>
      <Button size="small" icon={X} label="Hide this line" onClick={dismiss} />
    </div>
  );
}
