import { useLayoutEffect, useMemo, useRef, type ReactElement } from 'react';
import { messageOf } from '../../../shared/errors';
import styles from './blocks.module.css';
import inline from './inline.module.css';
import { focusableWhileScrolling } from './scrolling';
import { libraryHook } from './useLibrary';

const LONGEST_FORMULA = 5000;
/** No rule or space may be larger than this, in em and in points. */
const LARGEST_SIZE: [number, number] = [20, 300];

const useTemml = libraryHook(async () => (await import('temml')).default);

/** TeX as MathML. Temml builds elements rather than markup, and refuses commands that link, load or style. */
export function Formula({ tex, isDisplay }: { tex: string; isDisplay: boolean }): ReactElement {
  const temml = useTemml();
  const { drawn, problem } = useMemo(() => {
    if (!temml) return {};
    if (tex.length > LONGEST_FORMULA) return { problem: 'This formula is too long to draw.' };
    try {
      const drawn = document.createElement('span');
      temml.render(tex, drawn, {
        displayMode: isDisplay,
        throwOnError: true,
        trust: false,
        maxSize: LARGEST_SIZE,
      });
      return { drawn };
    } catch (error) {
      return { problem: messageOf(error).replace(/ at (position|end of input)[^]*/, '') };
    }
  }, [temml, tex, isDisplay]);
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => void holder.current?.replaceChildren(...(drawn ? [drawn] : [])), [drawn]);

  const fence = isDisplay ? '$$' : '$';
  return (
    <span
      ref={isDisplay ? focusableWhileScrolling : undefined}
      className={isDisplay ? styles.formula : undefined}
    >
      <span ref={holder} className={styles.math} title={tex} />
      {!drawn && <span title={problem}>{fence + tex + fence}</span>}
      {isDisplay && problem && <span className={inline.problem}> {problem}</span>}
    </span>
  );
}
