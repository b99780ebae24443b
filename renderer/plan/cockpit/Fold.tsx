import { ChevronRight } from 'lucide-react';
import { memo, useState, type ReactElement } from 'react';
import { isElement, type Rich } from '../../../shared/plan/rich';
import { RichText } from '../../base/rich/RichText';
import { usePlan } from '../../base/store/plan';
import { OnHover } from '../../base/ui/OnHover';
import { foldKey, rememberFold, useArrangement } from '../../base/store/arrangement';
import styles from './Fold.module.css';
import { haveSameGroup, type SectionRun } from './layout';
import { SectionActions, Subsection } from './SectionGroup';
import { SectionTitle } from './SectionTitle';

const PREVIEW_LENGTH = 160;
const BLOCKS = new Set(['p', 'li', 'heading', 'pre', 'summary', 'td', 'th', 'br']);

function runningText(nodes: Rich[]): string {
  const textOf = (node: Rich): string => {
    if (!isElement(node)) return typeof node === 'string' ? node : '';
    if (node.tag === 'comment') return '';
    return runningText(node.children) + (BLOCKS.has(node.tag) ? '\0' : '');
  };
  return nodes.slice(0, PREVIEW_LENGTH).map(textOf).join('');
}

interface FoldProps {
  path: string;
  group: SectionRun;
  startsOpen: boolean;
}

/** A section to read, closed to one line that begins its text. */
export const Fold = memo(function Fold({ path, group, startsOpen }: FoldProps): ReactElement {
  const [section, ...subsections] = group;
  const key = foldKey(path, section.id);
  // A rewrite that changes the plan's shape must not close what is being read.
  const [isOpenAtFirst] = useState(startsOpen);
  const isOpen = useArrangement(({ folds }) => folds[key] ?? isOpenAtFirst);
  const hasFreshPart = usePlan(({ document }) => subsections.some(({ id }) => document?.fresh[id]));
  const lines = [...runningText(section.content).split('\0'), ...subsections.map(({ heading }) => heading)];
  const preview = lines.filter((line) => line.trim()).join(' · ');
  return (
    <div className={styles.fold} data-section={section.id} data-fold>
      <details
        open={isOpen}
        onToggle={({ currentTarget: { open } }) => open !== isOpen && rememberFold(key, open)}
      >
        <summary className={styles.summary} data-stop>
          <ChevronRight aria-hidden />
          <span className={styles.title} dir="auto">
            {section.itemId ? 'Notes' : <SectionTitle path={path} section={section} />}
          </span>
          <span
            className={styles.preview}
            data-preview={hasFreshPart ? 'Updated' : preview.slice(0, PREVIEW_LENGTH)}
            aria-hidden
          />
        </summary>
        <div className={styles.content}>
          <RichText nodes={section.content} />
          {subsections.map((subsection) => (
            <Subsection key={subsection.id} path={path} zone="reading" section={subsection} />
          ))}
        </div>
      </details>
      <OnHover className={styles.actions}>
        <SectionActions path={path} section={section} />
      </OnHover>
    </div>
  );
}, haveSameGroup);
