import { Argument, type Command } from 'commander';
import { TASK_STATES, type TaskState } from '../../../shared/plan/types';
import { itemCommand } from '../items/item-command';

export function register(program: Command): void {
  const command = itemCommand(program, 'set', 'give a task a state', (state) => ({
    type: 'set',
    state: state as TaskState,
  }));
  command.addArgument(new Argument('<state>', 'its new state').choices(TASK_STATES));
}
