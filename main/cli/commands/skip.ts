import type { Command } from 'commander';
import { itemCommand } from '../items/item-command';

export function register(program: Command): void {
  itemCommand(program, 'skip', 'mark a draft as skipped', () => ({ type: 'skip' }));
}
