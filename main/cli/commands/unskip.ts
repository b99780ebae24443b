import type { Command } from 'commander';
import { itemCommand } from '../items/item-command';

export function register(program: Command): void {
  itemCommand(program, 'unskip', 'take a skipped mark back', () => ({ type: 'unskip' }));
}
