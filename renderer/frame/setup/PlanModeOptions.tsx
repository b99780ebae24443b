import type { ReactElement } from 'react';
import type { SetupPreview, SetupRequest } from '../../../shared/api/setup';
import styles from './SetupDialog.module.css';

interface PlanModeOptionsProps {
  planMode: NonNullable<SetupPreview['planMode']>;
  request: SetupRequest;
  onChange(request: SetupRequest): void;
}

export function PlanModeOptions({ planMode, request, onChange }: PlanModeOptionsProps): ReactElement {
  return (
    <div className={styles.options} role="group" aria-label="Plan mode">
      <label>
        <input
          type="checkbox"
          checked={request.review ?? planMode.isReviewed}
          onChange={(event) => onChange({ ...request, review: event.target.checked })}
        />
        Review plan mode’s plans here, before the work starts
      </label>
      {!planMode.wereKept && (
        <label>
          <input
            type="checkbox"
            checked={request.keepsPlans ?? false}
            onChange={(event) => onChange({ ...request, keepsPlans: event.target.checked })}
          />
          Keep plan mode’s files in this folder, and not in ~/.claude/plans
        </label>
      )}
    </div>
  );
}
