import { createContext, use, type ReactElement } from 'react';
import type { PlanPreview as Preview } from '../../../shared/api/corrections';
import { itemsOf } from '../../../shared/plan/items';
import type { Plan, Section } from '../../../shared/plan/types';
import { plural } from '../../../shared/plural';
import { ItemCard } from '../../items/ItemView';
import { RichText } from '../../base/rich/RichText';
import { SlotContext, slotsIn } from '../../base/rich/slots';
import { Badge } from '../../base/ui';
import { KIND_LABELS } from './kinds';
import styles from './PlanPreview.module.css';

type PreviewProps = Preview & { path: string };

const PreviewContext = createContext<PreviewProps | null>(null);

function PreviewSlot({ id }: { id: string }): ReactElement | null {
  const preview = use(PreviewContext);
  const item = preview && itemsOf(preview.after).find((one) => one.id === id);
  return item ? <ItemCard path={preview.path} item={item} forms={preview.messages[id]} /> : null;
}

function changedSections(before: Plan, after: Plan): Section[] {
  const lookOf = ({ line, kind, content }: Section): string => [line, kind, ...slotsIn(content)].join();
  const known = new Set(before.sections.map(lookOf));
  return after.sections.filter((section) => !known.has(lookOf(section)));
}

/** "3 more tasks", "1 draft fewer". */
function differences(before: Plan, after: Plan): string[] {
  return (['decision', 'task', 'draft'] as const).flatMap((type) => {
    const growth = after[`${type}s`].length - before[`${type}s`].length;
    if (growth === 0) return [];
    return growth > 0 ? plural(growth, `more ${type}`) : `${plural(-growth, type)} fewer`;
  });
}

/** The sections of a plan that a rule would change, drawn as they would be. Their controls do nothing. */
export function PlanPreview(preview: PreviewProps): ReactElement {
  const { path, before, after } = preview;
  const sections = changedSections(before, after);
  const counts = differences(before, after).join(' and ');
  const outcome = counts
    ? `would have ${counts}`
    : sections.length > 0
      ? 'would look like this'
      : 'would look the same';
  return (
    <section aria-label="Preview">
      <p className={styles.summary} role="status">
        {path} {outcome}.
      </p>
      {sections.length > 0 && (
        <div className={styles.page} inert>
          <PreviewContext value={preview}>
            <SlotContext value={PreviewSlot}>
              {sections.map(({ id, itemId, title, kind, content }) => (
                <div key={id}>
                  {!itemId && (
                    <h3 className={styles.heading} dir="auto">
                      <RichText nodes={title} inline /> <Badge>{KIND_LABELS[kind]}</Badge>
                    </h3>
                  )}
                  <RichText nodes={content} />
                </div>
              ))}
            </SlotContext>
          </PreviewContext>
        </div>
      )}
    </section>
  );
}
