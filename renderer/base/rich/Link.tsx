import type { MouseEvent, ReactElement, ReactNode } from 'react';
import { isOpenableLink } from '../../../shared/links';
import { openLink } from '../bridge';
import { isMarkdownPath, type Notation } from '../follow/link-address';
import { openTarget } from '../follow/open';
import { useTarget } from '../follow/useTarget';
import { reportError } from '../store/errors';
import styles from './inline.module.css';

interface LinkProps {
  href: string;
  notation: Notation;
  children: ReactNode;
}

/** A click handler for a link, which keeps the click from reaching the task, option or fold around it. */
export function following(open: () => Promise<void> | void): (event: MouseEvent) => void {
  return (event) => {
    event.preventDefault();
    event.stopPropagation();
    open()?.catch(reportError);
  };
}

/** An address that may not be opened is only shown, in a tooltip. */
export function Link(props: LinkProps): ReactElement {
  const { href, notation, children } = props;
  if (notation !== 'link' || !isOpenableLink(href)) return <FileLink {...props} />;
  return (
    <a
      className={styles.link}
      href={href}
      title={href}
      rel="noreferrer"
      onClick={following(() => openLink(href))}
    >
      {children}
    </a>
  );
}

function FileLink({ href, notation, children }: LinkProps): ReactNode {
  const target = useTarget(href, notation);
  if (target.state === 'found') {
    const { path, anchor } = target;
    const title = isMarkdownPath(path) ? path : `Show ${path} in its folder`;
    return (
      <a className={styles.link} href="#" title={title} onClick={following(() => openTarget(path, anchor))}>
        {children}
      </a>
    );
  }
  // Code that names no file here is only code.
  if (notation === 'code') return children;
  const isMissing = target.state === 'missing';
  return (
    <span className={isMissing ? styles.missing : styles.inert} title={isMissing ? target.why : href}>
      {children}
    </span>
  );
}
