import { Argument, type Command } from 'commander';
import { PlandeckError } from '../../../shared/errors';
import { TASK_STATES, type TaskState } from '../../../shared/plan/types';
import { itemCommand } from '../items/item-command';

export function register(program: Command): void {
  const command: Command = itemCommand(
    program,
    'set',
    'give a task a state, or put it off until a day',
    (state) => {
      const { until } = command.opts<{ until?: string }>();
      if (until !== undefined && state !== 'deferred')
        throw new PlandeckError('invalid', '--until goes only with the state "deferred".');
      return { type: 'set', state: state as TaskState, ...(until !== undefined && { until }) };
    },
  );
  command
    .addArgument(new Argument('<state>', 'its new state').choices(TASK_STATES))
    .option('--until <date>', 'with "deferred": the day on which it comes back, as YYYY-MM-DD');
}
