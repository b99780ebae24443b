import type { ReactElement, ReactNode } from 'react';
import { isElement, type Rich } from '../../../shared/plan/rich';

interface ParagraphProps {
  /** What `children` were drawn from. */
  nodes: readonly Rich[];
  className?: string;
  children: ReactNode;
}

const FOLDS = ['comment', 'details', 'summary'];

const holdsFold = (nodes: readonly Rich[]): boolean =>
  nodes.some((node) => isElement(node) && (FOLDS.includes(node.tag) || holdsFold(node.children)));

/** HTML allows no `<details>` in a `<p>`, and a comment is drawn as one. */
export function Paragraph({ nodes, className, children }: ParagraphProps): ReactElement {
  return holdsFold(nodes) ? (
    <div role="paragraph" className={className} dir="auto">
      {children}
    </div>
  ) : (
    <p className={className} dir="auto">
      {children}
    </p>
  );
}
