import { Image } from 'lucide-react';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { isOpenableLink } from '../../shared/links';
import type { RichElement } from '../../shared/plan/rich';
import { openLink } from '../bridge';
import { reportError } from '../store/errors';
import styles from './inline.module.css';

/** A link, or an image as a link to it. An address that may not be opened is only shown, in a tooltip. */
export function Link({ node, children }: { node: RichElement; children: ReactNode }): ReactElement {
  const { href = '' } = node;
  const content = (
    <>
      {node.tag === 'image' && <Image className={styles.image} aria-hidden />}
      {node.children.some(Boolean) ? children : href}
    </>
  );

  async function open(event: MouseEvent): Promise<void> {
    event.preventDefault();
    event.stopPropagation();
    try {
      await openLink(href);
    } catch (error) {
      reportError(error);
    }
  }

  if (!isOpenableLink(href)) {
    return (
      <span className={styles.inert} title={href}>
        {content}
      </span>
    );
  }
  return (
    <a className={styles.link} href={href} title={href} rel="noreferrer" onClick={open}>
      {content}
    </a>
  );
}
