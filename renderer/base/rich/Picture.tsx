import { Image, ImageOff } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { imageTypeOf } from '../../../shared/links';
import { plainText, type RichElement } from '../../../shared/plan/rich';
import { useTarget } from '../follow/useTarget';
import styles from './inline.module.css';
import { Link } from './Link';
import { useImageFile } from './useImageFile';

/** Obsidian's way to size an image: `![[chart.png|300]]`, or `![A chart|300x200](chart.png)`. */
const SIZE = /(?:^|\|)(\d{2,4})(?:x\d+)?$/;
const INLINED = /^data:image\/[\w+.-]+[;,]/i;

/** An image from inside the folder. Any other is never fetched, and stands as a link to it. */
export function Picture({ node: { href = '', variant, children } }: { node: RichElement }): ReactElement {
  const notation = variant === 'embed' ? 'wikilink' : 'link';
  const target = useTarget(href, notation);
  const path = target.state === 'found' && imageTypeOf(target.path) ? target.path : '';
  const isInlined = INLINED.test(href);
  const { source = isInlined ? href : '', problem: unread } = useImageFile(path);
  const [damaged, setDamaged] = useState<string>();
  const problem = damaged === source ? 'It is damaged, or not an image.' : unread;
  const words = plainText(children);
  const name = words.replace(SIZE, '') || (isInlined ? 'Image' : href);
  if (source && !problem) {
    return (
      <img
        className={styles.picture}
        src={source}
        alt={name}
        title={name}
        width={SIZE.exec(words)?.[1]}
        onError={() => setDamaged(source)}
      />
    );
  }
  const Icon = problem || target.state === 'missing' ? ImageOff : Image;
  return (
    <>
      <Link href={href} notation={notation}>
        <Icon className={styles.image} aria-hidden />
        {name}
      </Link>
      {problem && <span className={styles.problem}> {problem}</span>}
    </>
  );
}
