import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { Rewrite } from './files';

export function diffOf({ name, before, after }: Rewrite): string {
  const options = { context: 2, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(name, name, before ?? '', after ?? '', undefined, undefined, options);
}
