import type { RootContent } from 'mdast';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { memoize } from '../../memo';

/**
 * The outline and the recognisers read these more liberally than CommonMark does. Definitions stay
 * text, since a piece is parsed without the rest of its file.
 */
const READ_ELSEWHERE = [
  'htmlFlow',
  'setextUnderline',
  'codeFenced',
  'tasklistCheck',
  'definition',
  'gfmFootnoteDefinition',
];

const processor = unified()
  .data('micromarkExtensions', [{ disable: { null: READ_ELSEWHERE } }])
  .use(remarkParse)
  .use(remarkGfm, { singleTilde: false })
  .freeze();

function parseAfresh(markdown: string): RootContent[] {
  return processor.parse(markdown).children;
}

/** A rewrite changes few pieces, so the rest are not parsed again. The nodes are shared: never change them. */
export const parsePiece = memoize(parseAfresh, 30_000);
