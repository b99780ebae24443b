import { memo, type ReactElement } from 'react';
import type { Plan, Section } from '../../../shared/plan/types';
import { SectionActions } from '../cockpit/SectionGroup';
import { SectionTitle } from '../cockpit/SectionTitle';
import { ItemView } from '../../items/ItemView';
import { Opening } from '../cockpit/Opening';
import { RichText } from '../../base/rich/RichText';
import { SlotContext } from '../../base/rich/slots';
import { Column } from '../../base/ui/Page';
import { OnHover } from '../../base/ui/OnHover';
import styles from './DocumentView.module.css';

/** The plan in the order it was written, with the same live controls. */
export function DocumentView({ path, plan }: { path: string; plan: Plan }): ReactElement {
  return (
    <SlotContext value={ItemView}>
      <Column>
        <Opening plan={plan} intro={plan.intro} />
        {plan.sections.map((section) => (
          <DocumentSection key={section.id} path={path} section={section} />
        ))}
      </Column>
    </SlotContext>
  );
}

const DocumentSection = memo(function DocumentSection({ path, section }: { path: string; section: Section }) {
  const Heading = section.parentId ? 'h3' : 'h2';
  return (
    <section className={styles.section} data-section={section.id}>
      {!section.itemId && (
        <div className={styles.heading}>
          <Heading dir="auto">
            <SectionTitle path={path} section={section} />
          </Heading>
          <OnHover>
            <SectionActions path={path} section={section} />
          </OnHover>
        </div>
      )}
      <RichText nodes={section.content} />
    </section>
  );
});
