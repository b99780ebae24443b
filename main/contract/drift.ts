import { diffArrays } from 'diff';
import type { BlockState } from './propagate';

/** What is wrong with a block, as lines for people; none when it is in step. */
export function describeDrift(block: BlockState): string[] {
  switch (block.state) {
    case 'ok':
    case 'outside':
      return [];
    case 'no-file':
      return [`${block.name}: the file is missing`];
    case 'no-block':
      return [`${block.name}: it has no ${block.className} block`];
    case 'unusable':
      return [block.problem];
    case 'differs':
      return [
        `${block.name}: its block differs from the contract`,
        ...differingLines(block.found, block.wanted),
      ];
  }
}

function differingLines(found: string, wanted: string): string[] {
  return diffArrays(found.split('\n'), wanted.split('\n'))
    .filter((part) => part.added || part.removed)
    .flatMap((part) =>
      part.value.filter(Boolean).map((line) => `  ${part.added ? 'missing:' : 'stale:  '} ${line}`),
    );
}
