import type { MouseEvent, ReactElement } from 'react';
import { leaveTrace } from '../follow/trail';
import { flash, unfold } from '../keys/reveal';
import { usePlan } from '../store/plan';
import styles from './inline.module.css';
import { following } from './Link';

type End = 'mark' | 'note';

const endOf = (end: End, label: string): HTMLElement | null =>
  document.querySelector(`[data-footnote="${CSS.escape(`${end} ${label}`)}" i]`);

/** A footnote's mark in the text, or the start of the note itself. Each leads to the other. */
export function Footnote({ label, end }: { label: string; end: End }): ReactElement {
  const other = end === 'mark' ? 'note' : 'mark';
  const isDefined = usePlan(({ saved }) => end === 'note' || !!saved?.text.includes(`[^${label}]:`));
  // Without a note it may be anything, such as part of a regular expression.
  if (!isDefined) return <>[^{label}]</>;

  function jump(): void {
    const target = endOf(other, label);
    if (!target) return;
    leaveTrace();
    unfold(target);
    target.focus({ preventScroll: true });
    target.scrollIntoView({ block: 'center' });
    flash(target.closest('p') ?? target);
  }

  function preview({ currentTarget }: MouseEvent<HTMLElement>): void {
    if (end === 'mark') currentTarget.title = endOf('note', label)?.closest('p')?.textContent ?? '';
  }

  return (
    <sup className={styles.footnote}>
      <a
        href="#"
        aria-label={end === 'mark' ? `Footnote ${label}` : `Back from footnote ${label}`}
        data-footnote={`${end} ${label}`}
        onClick={following(jump)}
        onMouseEnter={preview}
      >
        {label}
      </a>
    </sup>
  );
}
