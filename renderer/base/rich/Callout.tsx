import { CircleCheck, Info, OctagonAlert, Quote, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { classes } from '../ui/classes';
import tones from '../ui/tones.module.css';
import styles from './blocks.module.css';

type Look = [tone: string | undefined, icon: LucideIcon, types: string[]];

/** Obsidian's types and GitHub's. Any other looks like a note. */
const LOOKS: Look[] = [
  [tones.success, CircleCheck, ['tip', 'hint', 'success', 'check', 'done']],
  [tones.warning, TriangleAlert, ['warning', 'attention', 'important', 'question', 'help', 'faq']],
  [tones.danger, OctagonAlert, ['caution', 'danger', 'error', 'failure', 'fail', 'missing', 'bug']],
  [tones.neutral, Quote, ['quote', 'cite', 'example']],
];
const NOTE: Look = [tones.accent, Info, []];

interface CalloutProps {
  type: string;
  title: ReactNode;
  children: ReactNode;
}

export function Callout({ type, title, children }: CalloutProps): ReactElement {
  const [tone, Icon] = LOOKS.find(([, , types]) => types.includes(type)) ?? NOTE;
  return (
    <div className={classes(styles.callout, tone)} data-callout={type}>
      <p className={styles.calloutTitle}>
        <Icon aria-hidden />
        <span dir="auto">{title}</span>
      </p>
      {children}
    </div>
  );
}
