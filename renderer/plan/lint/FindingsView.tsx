import { CircleCheck, Wrench } from 'lucide-react';
import { useCallback, type ReactElement } from 'react';
import { plural } from '../../../shared/plural';
import { call } from '../../base/bridge';
import { useReply } from '../../base/store/useReply';
import { Diff } from '../../base/ui/Diff';
import {
  expectDocument,
  recordStep,
  replacementStep,
  reportError,
  showView,
  usePlan,
} from '../../base/store';
import { Button, EmptyState, GroupHeading, Notice, Page } from '../../base/ui';
import { FindingRow } from './FindingRow';
import styles from './FindingsView.module.css';

export function FindingsView({ path }: { path: string }): ReactElement {
  const document = usePlan(({ saved }) => saved);
  const ask = useCallback(() => call('lint.review', { path: document?.path ?? path }), [path, document]);
  const { value: review, error, isStale } = useReply(ask);

  async function applyFix(version: string): Promise<void> {
    const receive = expectDocument();
    const fixed = await call('lint.fix', { path, version });
    await receive(fixed);
    const message = 'Fixed. The earlier version is kept in History.';
    void recordStep({ ...replacementStep('Fixed the Markdown', version, fixed), message });
  }

  return (
    <Page
      title="Findings"
      subtitle={path}
      actions={<Button onClick={() => showView('plan')}>Back to the plan</Button>}
    >
      <div className={styles.findings} aria-busy={isStale}>
        {error && <Notice tone="danger">{error}</Notice>}
        {!error && !review && <p className={styles.remark}>Checking…</p>}
        {review?.notices.map((notice) => (
          <Notice key={notice}>{notice}</Notice>
        ))}
        {review?.findings.length === 0 && (
          <EmptyState icon={CircleCheck} title="Nothing to mend">
            This plan’s headings, fences and drafts are in good shape for other tools too.
          </EmptyState>
        )}
        {review && review.findings.length > 0 && (
          <section>
            <GroupHeading count={review.findings.length}>Found</GroupHeading>
            <ul>
              {review.findings.map((finding, index) => (
                <FindingRow key={index} path={path} finding={finding} />
              ))}
            </ul>
          </section>
        )}
        {review?.fix && (
          <section>
            <GroupHeading>Preview of the fix</GroupHeading>
            <div className={styles.offer}>
              <p className={styles.remark}>
                Every draft, task and decision will read the same.
                {review.fix.remaining > 0 && ` ${plural(review.fix.remaining, 'finding')} will be left.`}
              </p>
              <Button
                variant="primary"
                icon={Wrench}
                disabled={isStale}
                onClick={() => applyFix(review.version).catch(reportError)}
              >
                Apply fix
              </Button>
            </div>
            <Diff older={review.text} newer={review.fix.text} />
          </section>
        )}
      </div>
    </Page>
  );
}
