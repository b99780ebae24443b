import type { Command } from 'commander';
import { itemCommand } from '../items/item-command';

export function register(program: Command): void {
  itemCommand(program, 'undecide', 'take an answer back', () => ({ type: 'undecide' }));
}
