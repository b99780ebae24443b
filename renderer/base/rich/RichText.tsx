import { memo, type ReactElement } from 'react';
import type { Rich } from '../../../shared/plan/rich';
import { classes } from '../ui/classes';
import { renderNodes } from './renderNodes';
import styles from './RichText.module.css';

interface RichTextProps {
  nodes: readonly Rich[];
  /** For a title: a span, with no margins of its own. */
  inline?: boolean;
  className?: string;
}

export const RichText = memo(function RichText({
  nodes,
  inline,
  className,
}: RichTextProps): ReactElement | null {
  if (nodes.length === 0) return null;
  if (inline) return <span className={className}>{renderNodes(nodes)}</span>;
  return <div className={classes(styles.blocks, className)}>{renderNodes(nodes)}</div>;
});
