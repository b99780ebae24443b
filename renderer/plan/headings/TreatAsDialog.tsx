import { useCallback, useState, type ReactElement } from 'react';
import type { ContractPreview, HeadingRule } from '../../../shared/api/agent';
import { KINDS, type Kind } from '../../../shared/contract/types';
import { call } from '../../base/bridge';
import { Diff } from '../../base/ui/Diff';
import { contractStep, recordStep, reportError } from '../../base/store';
import { Button, Dialog, Input, Notice, Select } from '../../base/ui';
import { Disclosure } from '../../base/ui/Disclosure';
import { KIND_LABELS } from './kinds';
import { PlanPreview } from './PlanPreview';
import styles from './TreatAsDialog.module.css';
import { useReply } from '../../base/store/useReply';

export interface TreatAsProps {
  /** A plan that has the heading, to preview. */
  path: string;
  heading: string;
  /** The kind that is chosen at first. */
  kind?: Kind;
  onClose(): void;
}

/** Less the emoji, numbering and counts that change from day to day. */
function lastingWords(heading: string): string {
  return heading.replace(/^[^\p{L}\p{N}]*(\d+[.)]\s+)?|\s*\([\d\s/]+\)\s*$/gu, '') || heading;
}

export default function TreatAsDialog({
  path,
  heading,
  kind = 'other',
  onClose,
}: TreatAsProps): ReactElement {
  const [rule, setRule] = useState<HeadingRule>({
    heading,
    phrase: lastingWords(heading),
    kind,
    allowOutside: false,
  });
  const {
    value: preview,
    error,
    isStale,
  } = useReply(useCallback(() => call('contract.preview', rule), [rule]));
  const { phrase, kind: chosen } = rule;
  const { value: look } = useReply(
    useCallback(() => call('plan.previewHeading', { path, phrase, kind: chosen }), [path, phrase, chosen]),
  );
  const change = (part: Partial<HeadingRule>): void => setRule((current) => ({ ...current, ...part }));

  async function save({ version }: ContractPreview): Promise<void> {
    try {
      const applied = await call('contract.apply', { ...rule, version });
      void recordStep(contractStep(`Treated “${rule.phrase}” as: ${KIND_LABELS[rule.kind]}`, applied.change));
      onClose();
    } catch (refusal) {
      reportError(refusal);
      // A new rule object asks for a new preview, of the files as they are now.
      change({});
    }
  }

  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button
        variant="primary"
        disabled={isStale || !preview?.changes.length}
        onClick={() => preview && save(preview)}
      >
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      title="Treat this heading as…"
      description="It will hold for every plan in this folder."
      size="wide"
      footer={footer}
      onClose={onClose}
    >
      <div className={styles.form}>
        <div className={styles.fields}>
          <label>
            Headings with the words
            <Input value={rule.phrase} onChange={(event) => change({ phrase: event.target.value })} />
          </label>
          <label>
            Are read as
            <Select value={rule.kind} onChange={(event) => change({ kind: event.target.value as Kind })}>
              {KINDS.map((each) => (
                <option key={each} value={each}>
                  {KIND_LABELS[each]}
                </option>
              ))}
            </Select>
          </label>
        </div>
        {error && <Notice tone="warning">{error}</Notice>}
        {preview && preview.outside.length > 0 && (
          <label className={styles.consent}>
            <input
              type="checkbox"
              checked={rule.allowOutside}
              onChange={(event) => change({ allowOutside: event.target.checked })}
            />
            Also update {preview.outside.join(', ')}, outside this folder
          </label>
        )}
        {preview && look && <PlanPreview path={path} {...look} />}
        {preview && <Changes {...preview} />}
      </div>
    </Dialog>
  );
}

function Changes({ changes, problems, hasTargets }: ContractPreview): ReactElement {
  return (
    <>
      {problems.map((problem) => (
        <Notice key={problem} tone="warning">
          This file will be left as it is. {problem}.
        </Notice>
      ))}
      {changes.length > 0 && (
        <Disclosure summary={`Changes to ${changes.map(({ name }) => name).join(', ')}`}>
          {changes.map(({ name, before, after }) => (
            <section key={name}>
              <h3 className={styles.file}>
                {name} {before === null && <span>new file</span>}
              </h3>
              <Diff older={before ?? ''} newer={after} />
            </section>
          ))}
        </Disclosure>
      )}
      {changes.length === 0 && <p className={styles.hint}>plandeck.json says so already.</p>}
      {!hasTargets && (
        <p className={styles.hint}>
          To tell your agent as well, run <code>plandeck contract init</code> in this folder.
        </p>
      )}
    </>
  );
}
