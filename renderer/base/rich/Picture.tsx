import { Image, ImageOff } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '../../../shared/errors';
import { imageTypeOf } from '../../../shared/links';
import { plainText, type RichElement } from '../../../shared/plan/rich';
import { call } from '../bridge';
import { useTarget } from '../follow/useTarget';
import styles from './inline.module.css';
import { Link } from './Link';

/** Obsidian's way to size an image: `![[chart.png|300]]`, or `![A chart|300x200](chart.png)`. */
const SIZE = /(?:^|\|)(\d{2,4})(?:x\d+)?$/;
const INLINED = /^data:image\/[\w+.-]+[;,]/i;

type Loaded = { path: string; source?: string; problem?: string };

/** An image from inside the folder. Any other is never fetched, and stands as a link to it. */
export function Picture({ node: { href = '', variant, children } }: { node: RichElement }): ReactElement {
  const notation = variant === 'embed' ? 'wikilink' : 'link';
  const target = useTarget(href, notation);
  const path = target.state === 'found' && imageTypeOf(target.path) ? target.path : '';
  const [loaded, setLoaded] = useState<Loaded>();
  useEffect(() => {
    if (!path) return;
    call('linked.image', { path }).then(
      (source) => setLoaded({ path, source }),
      (error) => setLoaded({ path, problem: messageOf(error) }),
    );
  }, [path]);

  const isInlined = INLINED.test(href);
  const { source = isInlined ? href : '', problem } = (loaded?.path === path && loaded) || {};
  const words = plainText(children);
  const name = words.replace(SIZE, '') || (isInlined ? 'Image' : href);
  if (source && !problem) {
    const fail = (): void => setLoaded({ path, problem: 'It is damaged, or not an image.' });
    return (
      <img
        className={styles.picture}
        src={source}
        alt={name}
        title={name}
        width={SIZE.exec(words)?.[1]}
        onError={fail}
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
