import { Plus } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import type { Section } from '../../../shared/plan/types';
import { SectionMenu } from '../headings/SectionMenu';
import { ItemView } from '../../items/ItemView';
import { Entries } from './rail/Entries';
import { RichText } from '../../base/rich/RichText';
import { openDialog } from '../../base/store/view';
import { Button, GroupHeading } from '../../base/ui';
import { haveSameGroup, type SectionRun, type Zone } from './layout';
import { OnHover } from '../../base/ui/OnHover';
import styles from './SectionGroup.module.css';
import { SectionTitle } from './SectionTitle';
import { ZONES } from '../../base/ui/zones';

interface SectionProps {
  path: string;
  zone: Zone;
  section: Section;
}

export const SectionGroup = memo(function SectionGroup({
  path,
  zone,
  group,
}: {
  path: string;
  zone: keyof typeof ZONES;
  group: SectionRun;
}): ReactElement {
  const [section, ...subsections] = group;
  const { name, icon } = ZONES[zone];
  const hasOwnIcon = !section.itemId && /^\p{Extended_Pictographic}/u.test(section.heading);
  return (
    <section data-section={section.id}>
      <GroupHeading
        icon={hasOwnIcon ? undefined : icon}
        actions={<SectionActions path={path} section={section} />}
      >
        {section.itemId ? name : <SectionTitle path={path} section={section} />}
      </GroupHeading>
      <SectionContent zone={zone} section={section} />
      {subsections.map((subsection) => (
        <Subsection key={subsection.id} path={path} zone={zone} section={subsection} />
      ))}
    </section>
  );
}, haveSameGroup);

export const Subsection = memo(function Subsection({ path, zone, section }: SectionProps): ReactElement {
  return (
    <div data-section={section.id}>
      {!section.itemId && (
        <div className={styles.subheading}>
          <h3 dir="auto">
            <SectionTitle path={path} section={section} />
          </h3>
          <OnHover>
            <SectionActions path={path} section={section} />
          </OnHover>
        </div>
      )}
      <SectionContent zone={zone} section={section} />
    </div>
  );
});

function SectionContent({ zone, section }: Omit<SectionProps, 'path'>): ReactElement {
  if (zone === 'calendar' || zone === 'waiting') return <Entries nodes={section.content} zone={zone} />;
  return <RichText className={zone === 'completed' ? styles.wins : styles.prose} nodes={section.content} />;
}

export function SectionActions({ path, section }: Omit<SectionProps, 'zone'>): ReactElement {
  return (
    <>
      {section.kind === 'tasks' && (
        <Button
          size="small"
          icon={Plus}
          label="Add a task here"
          onClick={() => openDialog({ name: 'add-task', sectionId: section.id })}
        />
      )}
      <SectionMenu path={path} section={section} />
    </>
  );
}

interface GatheredProps {
  zone: 'decisions' | 'drafts';
  ids: string[];
  /** Whether the zone has no section of its own above. */
  isFirst: boolean;
}

export function Gathered({ zone, ids, isFirst }: GatheredProps): ReactElement | null {
  if (ids.length === 0) return null;
  const { name, icon } = ZONES[zone];
  return (
    <section>
      <GroupHeading icon={icon}>{isFirst ? name : `Other ${zone}`}</GroupHeading>
      {ids.map((id) => (
        <ItemView key={id} id={id} />
      ))}
    </section>
  );
}
