import type { Command } from 'commander';
import { itemCommand } from '../items/item-command';

export function register(program: Command): void {
  itemCommand(program, 'unsent', 'take a sent mark back', () => ({ type: 'unsent' }));
}
