import type { ReactElement } from 'react';
import { isElement, plainText, type Rich } from '../../../shared/plan/rich';
import { RichText } from '../../base/rich/RichText';
import { slotsIn } from '../../base/rich/slots';
import { Disclosure } from '../../base/ui/Disclosure';
import styles from './DraftCard.module.css';

const LONGEST_UNFOLDED = 200;
const LEADING_LABEL = /^([^:：\n]{1,30})[:：]/;

/** Long remarks would dwarf the message, so they fold, unless they hold an item or bring their own fold. */
export function Remarks({ nodes }: { nodes: Rich[] }): ReactElement {
  const content = <RichText nodes={nodes} className={styles.aside} />;
  const text = plainText(nodes.filter((node) => !isElement(node, 'details')));
  if (text.length <= LONGEST_UNFOLDED || slotsIn(nodes).length > 0) return content;
  return <Disclosure summary={LEADING_LABEL.exec(text)?.[1] ?? 'Remarks'}>{content}</Disclosure>;
}
