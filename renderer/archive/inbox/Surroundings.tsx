import { Check } from 'lucide-react';
import type { ReactElement } from 'react';
import { isUnsettled, itemsOf } from '../../../shared/plan/items';
import { isElement } from '../../../shared/plan/rich';
import type { Item, Plan, Section } from '../../../shared/plan/types';
import { RichText } from '../../base/rich/RichText';
import { slotsIn } from '../../base/rich/slots';
import { nameOf } from '../../items/parts/nameOf';
import type { Entry } from './entries';
import { TYPE_LOOKS } from './looks';
import styles from './Pane.module.css';

/** How many items are shown on each side of the chosen one. */
const REACH = 3;

/** The section that a person would say it stands in. An item's own heading is not one. */
function sectionAbove(plan: Plan, sectionId: string | null | undefined): Section | undefined {
  const section = plan.sections.find(({ id }) => id === sectionId);
  return section?.itemId ? sectionAbove(plan, section.parentId) : section;
}

export function homeOf({ type, id, line }: Entry, plan: Plan): Section | undefined {
  if (type === 'waiting') return plan.sections.findLast((section) => section.line < line);
  return sectionAbove(plan, itemsOf(plan).find((item) => item.id === id)?.sectionId);
}

/** What the agent wrote around an item: its section's own paragraphs, and the items next to it. */
export function Surroundings({ entry, plan }: { entry: Entry; plan: Plan }): ReactElement | null {
  const home = homeOf(entry, plan);
  if (!home) return null;
  const prose = home.content.filter(
    (node) => (entry.type === 'waiting' || isElement(node, 'p')) && slotsIn([node]).length === 0,
  );
  const isNeighbour = (item: Item): boolean =>
    sectionAbove(plan, item.sectionId) === home &&
    (item.id === entry.id || item.type !== 'task' || !item.parentId);
  const neighbours = itemsOf(plan)
    .filter(isNeighbour)
    .sort((a, b) => a.line - b.line);
  const at = neighbours.findIndex(({ id }) => id === entry.id);
  const near =
    at < 0 || neighbours.length < 2 ? [] : neighbours.slice(Math.max(0, at - REACH), at + REACH + 1);
  if (prose.length + near.length === 0) return null;

  return (
    <section className={styles.part} aria-label="In the plan">
      <h2 dir="auto">In the plan, under “{home.heading}”</h2>
      <RichText nodes={prose} className={styles.prose} />
      {near.length > 0 && (
        <ul className={styles.neighbours}>
          {near.map((item) => {
            const Icon = isUnsettled(item) ? TYPE_LOOKS[item.type].icon : Check;
            return (
              <li key={item.id} data-here={item.id === entry.id || undefined}>
                <Icon aria-hidden />
                <span className={styles.words} dir="auto">
                  {nameOf(item)}
                </span>
              </li>
            );
          })}
        </ul>
      )}
    </section>
  );
}
