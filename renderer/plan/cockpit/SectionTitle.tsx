import type { ReactElement } from 'react';
import type { Section } from '../../../shared/plan/types';
import { FreshMark } from '../../items/parts/FreshMark';
import { RichText } from '../../base/rich/RichText';
import styles from './SectionGroup.module.css';

export function SectionTitle({ path, section }: { path: string; section: Section }): ReactElement {
  return (
    <>
      {section.title.length > 0 ? <RichText nodes={section.title} inline /> : 'Untitled'}
      <span className={styles.fresh}>
        <FreshMark path={path} id={section.id} />
      </span>
    </>
  );
}
