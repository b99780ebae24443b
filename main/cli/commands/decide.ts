import type { Command } from 'commander';
import { itemCommand } from '../items/item-command';

export function register(program: Command): void {
  const command = itemCommand(program, 'decide', 'answer a decision', (answer) => ({
    type: 'decide',
    answer,
  }));
  command.argument(
    '<answer>',
    "an option's key, several keys such as A,C where it takes several, or free text",
  );
}
