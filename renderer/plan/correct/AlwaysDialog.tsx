import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { call } from '../../base/bridge';
import { useReply } from '../../base/store/useReply';
import { PlanPreview } from '../headings/PlanPreview';
import { closeDialog } from '../../base/store/view';
import { Button, Dialog, Notice, Select } from '../../base/ui';
import { correct } from '../../items/correct/actions';
import { ITEM_TYPES } from '../../items/correct/commands';
import styles from './correct.module.css';
import type { CorrectionDialog } from '../../base/store/correctionDialogs';

const RULES = [
  ...ITEM_TYPES.map((type) => ({ label: `Always a ${type}`, as: type, type })),
  ...ITEM_TYPES.map((type) => ({ label: `Never a ${type}`, as: 'text' as const, type })),
];

export function AlwaysDialog({ spot, ...first }: CorrectionDialog & { name: 'always' }): ReactElement {
  const [{ as, type }, setRule] = useState<Pick<typeof first, 'as' | 'type'>>(first);
  const request = useMemo(() => ({ ...spot, as, type, always: true }), [spot, as, type]);
  const { value, error, isStale } = useReply(
    useCallback(() => call('plan.previewCorrection', request), [request]),
  );

  function save(): void {
    closeDialog();
    void correct(spot, request);
  }

  const footer = (
    <>
      <Button onClick={closeDialog}>Cancel</Button>
      <Button variant="primary" disabled={isStale || !value} onClick={save}>
        Save
      </Button>
    </>
  );
  return (
    <Dialog
      title="Always, under this heading"
      description="It will hold for every plan in this folder. No file is changed."
      size="wide"
      footer={footer}
      onClose={closeDialog}
    >
      <div className={styles.stack}>
        <label className={styles.rule}>
          Each entry under {value ? `“${value.about}”` : 'this heading'} is
          <Select
            value={RULES.findIndex((rule) => rule.as === as && rule.type === type)}
            onChange={(event) => setRule(RULES[Number(event.target.value)] ?? first)}
          >
            {RULES.map(({ label }, index) => (
              <option key={label} value={index}>
                {label}
              </option>
            ))}
          </Select>
        </label>
        {error && <Notice tone="warning">{error}</Notice>}
        {value && <PlanPreview path={spot.path} {...value} />}
      </div>
    </Dialog>
  );
}
