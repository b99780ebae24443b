import type { ReactElement } from 'react';
import { isAvailable, type Command } from '../../base/store/command';
import type { Spot } from '../../base/store/correctionDialogs';
import type { Subject } from '../../base/store/menu';
import { usePlan } from '../../base/store/plan';
import { closeDialog } from '../../base/store/view';
import { Button, Dialog } from '../../base/ui';
import { COMMANDS } from '../commands/table';
import styles from './correct.module.css';
import { LineReading } from './LineReading';

type Tool = [command: Command, purpose: string];

const FOR_THE_PLAN: Tool[] = [
  [COMMANDS.reread, 'Your agent says what each line is.'],
  [COMMANDS['make-task'], 'Or right-click any line that was missed.'],
  [COMMANDS.findings, 'Find and mend broken headings and fences.'],
];

const FOR_THE_FOLDER: Tool[] = [
  [COMMANDS.corrections, 'Review or forget what you have said.'],
  [COMMANDS.audit, 'Give rules to headings that were not understood.'],
];

/** The one place for everything that explains or changes how plans are read. */
export function FixReadingPanel({ spot, subject }: { spot?: Spot; subject?: Subject }): ReactElement {
  // The commands for a plan act on the open one, and a list can show an item of another.
  const isOfOpenPlan = usePlan(({ path }) => !spot || spot.path === path);
  const done = (
    <Button variant="primary" autoFocus onClick={closeDialog}>
      Done
    </Button>
  );
  return (
    <Dialog
      title="Fix reading"
      description="Plandeck works out what is a task, a decision or a draft. Set it right here."
      footer={done}
      onClose={closeDialog}
    >
      <div className={styles.stack}>
        {spot && <LineReading spot={spot} subject={subject} />}
        <Tools heading="This plan" tools={isOfOpenPlan ? FOR_THE_PLAN : []} />
        <Tools heading="This folder" tools={FOR_THE_FOLDER} />
      </div>
    </Dialog>
  );
}

function Tools({ heading, tools }: { heading: string; tools: Tool[] }): ReactElement | null {
  const available = tools.filter(([command]) => isAvailable(command));
  if (available.length === 0) return null;
  return (
    <section className={styles.part}>
      <h3>{heading}</h3>
      <div>
        {available.map(([{ label, icon: Icon, run }, purpose]) => (
          <button
            key={label}
            type="button"
            className={styles.tool}
            onClick={() => {
              closeDialog();
              run();
            }}
          >
            <Icon aria-hidden />
            <strong>{label}</strong> <span className={styles.quiet}>{purpose}</span>
          </button>
        ))}
      </div>
    </section>
  );
}
