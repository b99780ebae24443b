import { ScanText, X } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { ReaderRun } from '../../../shared/api/second-reader';
import { changesIn, sentenceOf } from '../../../shared/second-reader/report';
import { call } from '../../base/bridge';
import { reportError } from '../../base/store/errors';
import { showPlan } from '../../base/store/plan';
import { openDialog } from '../../base/store/view';
import { Button, Notice } from '../../base/ui';
import { Disclosure } from '../../base/ui/Disclosure';
import { dismissRun, readAgain, revertRun, useRuns } from './runs';
import styles from './second-reader.module.css';

/** How the second reader is getting on with the plan on screen, and what it changed. */
export function ReadingNotice({ path }: { path: string }): ReactElement | null {
  const run = useRuns((runs) => runs[path]);
  if (!run) return null;
  if (run.state === 'done') return <Finished {...run} />;
  if (run.state !== 'failed') return <Running {...run} />;
  const actions = (
    <>
      <Button size="small" onClick={() => void readAgain(path)}>
        Try again
      </Button>
      <Button size="small" onClick={() => openDialog({ name: 'second-reader', thenRead: path })}>
        Change reader…
      </Button>
      <Button size="small" icon={X} label="Dismiss" onClick={() => dismissRun(path)} />
    </>
  );
  return (
    <Notice tone="warning" actions={actions}>
      The plan reads as it did. {sentenceOf(run.message)}
    </Notice>
  );
}

function Running({ path, label, destination, startedAt }: ReaderRun): ReactElement {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 1000);
    return () => clearInterval(timer);
  }, []);
  const cancel = (
    <Button size="small" onClick={() => call('secondReader.cancel', { path }).catch(reportError)}>
      Cancel
    </Button>
  );
  return (
    <Notice icon={ScanText} actions={cancel}>
      {sentenceOf(label)} is reading this plan. {/* A screen reader would say each second aloud. */}
      <span className={styles.elapsed} aria-hidden>
        {Math.max(0, Math.round((now - startedAt) / 1000))} s ·{' '}
      </span>
      <span className={styles.quiet}>The text {destination}.</span>
    </Notice>
  );
}

function Finished({
  path,
  summary,
  outcome,
  change,
  isStale,
  isAutomatic,
}: ReaderRun & { state: 'done' }): ReactElement {
  const actions = (
    <>
      {isAutomatic && (
        <Button size="small" onClick={() => revertRun(path, change).catch(reportError)}>
          Undo
        </Button>
      )}
      <Button size="small" icon={X} label="Dismiss" onClick={() => dismissRun(path)} />
    </>
  );
  return (
    <Notice tone="accent" icon={ScanText} actions={actions}>
      <Disclosure summary={summary}>
        <ul className={styles.changes}>
          {changesIn(outcome).map(({ line, what, text }) => (
            <li key={`${line} ${what}`}>
              <button type="button" onClick={() => void showPlan(path, { line })}>
                <strong>{sentenceOf(what)}:</strong> <bdi>{text}</bdi>
              </button>
            </li>
          ))}
          {outcome.passedOver.map((why, index) => (
            <li key={index}>{why}</li>
          ))}
          {isStale && <li>The plan changed meanwhile. Its new lines were not read again.</li>}
        </ul>
      </Disclosure>
    </Notice>
  );
}
