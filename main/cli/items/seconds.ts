import { InvalidArgumentError } from 'commander';

export function parseSeconds(value: string): number {
  if (!/^\d*\.?\d+$/.test(value)) throw new InvalidArgumentError('Give a number of seconds.');
  return Number(value);
}
