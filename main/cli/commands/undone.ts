import type { Command } from 'commander';
import { itemCommand } from '../items/item-command';

export function register(program: Command): void {
  itemCommand(program, 'undone', 'take a tick back', () => ({ type: 'undone' }));
}
