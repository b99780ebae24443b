import { InvalidArgumentError } from 'commander';

export function parseLine(value: string): number {
  if (/^[1-9]\d{0,8}$/.test(value)) return Number(value);
  throw new InvalidArgumentError('Give a line number, counted from 1.');
}
