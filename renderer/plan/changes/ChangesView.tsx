import { FileDiff } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import type { LastLook } from '../../../shared/api/plans';
import { call } from '../../base/bridge';
import { formatMoment } from '../../base/ui/formatMoment';
import { reportError } from '../../base/store/errors';
import { showMode, showView } from '../../base/store/view';
import { Button, EmptyState } from '../../base/ui';
import { Column } from '../../base/ui/Page';
import { ChangedLine } from './ChangedLine';
import styles from './ChangesView.module.css';
import { compare, isChanged, type DiffLine } from './compare';

/** Fences and tables keep their columns. */
function codeIn(rows: DiffLine[]): boolean[] {
  let isInFence = false;
  return rows.map(({ change, parts }) => {
    const text = parts.map((part) => part.text).join('');
    const isFence = /^\s*(?:```|~~~)/.test(text);
    if (isFence && change !== 'removed') isInFence = !isInFence;
    return isFence || isInFence || text.startsWith('|');
  });
}

/** Undefined until it is known. Once there is one, it stays for as long as the view is open. */
function useLastLook(path: string, text: string): LastLook | null | undefined {
  const [look, setLook] = useState<LastLook | null>();
  const isKnown = Boolean(look);
  useEffect(() => {
    if (!isKnown)
      call('plan.lastLook', { path }).then((found) => setLook((held) => held ?? found), reportError);
  }, [path, text, isKnown]);
  return look;
}

/** The plan with what was added and removed since the user last looked, in place. */
export function ChangesView({ path, text }: { path: string; text: string }): ReactElement | null {
  const look = useLastLook(path, text);
  const rows = useMemo(() => (look ? compare(look.text, text) : []), [look, text]);
  const lines = useRef<HTMLDivElement>(null);
  useEffect(() => {
    lines.current?.querySelector('[data-stop]')?.scrollIntoView({ block: 'center' });
  }, [look]);
  if (look === undefined) return null;

  const count = rows.filter(isChanged).length;
  const back = (
    <Button size="small" onClick={() => showMode('cockpit')}>
      Back to the plan
    </Button>
  );
  if (!look || count === 0)
    return (
      <EmptyState
        icon={FileDiff}
        title="Nothing has changed since you last looked"
        actions={
          <>
            {back}
            <Button size="small" onClick={() => showView('history')}>
              Open History
            </Button>
          </>
        }
      >
        What you did yourself does not count.
      </EmptyState>
    );
  const code = codeIn(rows);
  return (
    <Column>
      <div className={styles.summary}>
        <p role="status">
          {count} {count === 1 ? 'line' : 'lines'} changed since you looked,{' '}
          {formatMoment(new Date(look.time))}
        </p>
        {back}
      </div>
      <div ref={lines}>
        {rows.map((row, index) => (
          <ChangedLine key={index} row={row} isCode={code[index] ?? false} />
        ))}
      </div>
    </Column>
  );
}
