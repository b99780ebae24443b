import type { ReactElement } from 'react';
import { plainText, type Rich } from '../../../shared/plan/rich';
import type { Plan } from '../../../shared/plan/types';
import { RichText } from '../../base/rich/RichText';
import { Disclosure } from '../../base/ui/Disclosure';
import styles from './Opening.module.css';

const BRIEF_LENGTH = 420;

interface OpeningProps {
  plan: Plan;
  /** In place of the plan's own. */
  title?: string | null;
  intro: Rich[];
  /** Folds the rest of a long intro, to keep the first item on screen. */
  isBrief?: boolean;
}

function briefBlocks(intro: Rich[]): number {
  let length = 0;
  const over = intro.findIndex((node) => (length += plainText([node]).length) > BRIEF_LENGTH);
  return over < 0 ? intro.length : over;
}

/** What stands before the first section: title, intro and front matter. */
export function Opening({ plan, title = plan.title, intro, isBrief }: OpeningProps): ReactElement | null {
  const { frontMatter } = plan;
  if (!title && !frontMatter && intro.length === 0) return null;
  const shown = isBrief ? briefBlocks(intro) : intro.length;
  return (
    <div className={styles.opening} data-brief={isBrief || undefined}>
      {title && (
        <h2 className={styles.title} dir="auto">
          {title}
        </h2>
      )}
      <RichText nodes={shown < intro.length ? intro.slice(0, shown) : intro} />
      {shown < intro.length && (
        <Disclosure summary={shown > 0 ? 'More' : 'Introduction'}>
          <RichText nodes={intro.slice(shown)} />
        </Disclosure>
      )}
      {frontMatter && (
        <Disclosure summary="Front matter">
          <RichText nodes={[{ tag: 'pre', children: [frontMatter] }]} />
        </Disclosure>
      )}
    </div>
  );
}
