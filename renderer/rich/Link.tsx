import { Image } from 'lucide-react';
import { type MouseEvent, type ReactElement, type ReactNode, useMemo } from 'react';
import { isOpenableLink } from '../../shared/links';
import type { RichElement } from '../../shared/plan/rich';
import { useArchive } from '../archive/store';
import { openLink } from '../bridge';
import { reportError } from '../store/errors';
import { showPlan, usePlan } from '../store/plan';
import { linkedFile } from '../workspace/links';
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

  if (node.tag === 'wikilink' || !isOpenableLink(href)) return <FileLink node={node}>{content}</FileLink>;
  return (
    <a className={styles.link} href={href} title={href} rel="noreferrer" onClick={open}>
      {content}
    </a>
  );
}

/** Opens the plan or note that it names, when the folder has one. */
function FileLink({
  node: { tag, href = '' },
  children,
}: {
  node: RichElement;
  children: ReactNode;
}): ReactElement {
  const from = usePlan(({ path }) => path ?? '');
  const files = useArchive((archive) => archive.files);
  const target = useMemo(() => linkedFile(href, from, files, tag === 'wikilink'), [href, from, files, tag]);
  if (!target) {
    return (
      <span className={styles.inert} title={href}>
        {children}
      </span>
    );
  }
  function open(event: MouseEvent): void {
    event.preventDefault();
    event.stopPropagation();
    if (target) void showPlan(target);
  }
  return (
    <a className={styles.link} href="#" title={target} onClick={open}>
      {children}
    </a>
  );
}
