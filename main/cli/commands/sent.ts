import type { Command } from 'commander';
import { itemCommand } from '../items/item-command';

export function register(program: Command): void {
  itemCommand(program, 'sent', 'mark a draft as sent (nothing is posted)', () => ({ type: 'sent' }));
}
