import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '../../../shared/errors';
import { memoize } from '../../../shared/memo';
import { call } from '../bridge';
import { Disclosure } from '../ui/Disclosure';
import styles from './blocks.module.css';
import { CodeBlock } from './CodeBlock';
import inline from './inline.module.css';
import { focusableWhileScrolling } from './scrolling';

interface Drawing {
  image?: string;
  problem?: string;
}

const REMEMBERED_CHARACTERS = 20_000;
/** A diagram shrinks to this scale at most, so that its words stay readable. Beyond that it scrolls. */
const SMALLEST_SCALE = 0.7;

/** A cache of drawn diagrams, so that a plan has its full height at once when the user returns to it. */
const drawingOf = memoize((): Drawing => ({}), REMEMBERED_CHARACTERS);

/** Mermaid, as an image: an SVG that is shown that way can neither run nor fetch anything. */
export function Diagram({ source }: { source: string }): ReactElement {
  const [{ image, problem }, setDrawing] = useState(() => drawingOf(source));
  useEffect(() => {
    const known = drawingOf(source);
    let isWanted = true;
    Promise.resolve(known.image ?? call('linked.diagram', { source })).then(
      (image) => isWanted && setDrawing({ image: (known.image = image) }),
      (error) => isWanted && setDrawing({ problem: messageOf(error) }),
    );
    return () => void (isWanted = false);
  }, [source]);

  const code = <CodeBlock code={source} language="mermaid" />;
  if (!image) {
    return (
      <div>
        {code}
        <p className={inline.problem}>{problem ?? 'Drawing the diagram…'}</p>
      </div>
    );
  }
  return (
    <div>
      <div ref={focusableWhileScrolling} className={styles.diagram}>
        <img
          src={image}
          alt="Diagram"
          onLoad={({ currentTarget: { style, naturalWidth } }) =>
            (style.minWidth = `${naturalWidth * SMALLEST_SCALE}px`)
          }
          onError={() => setDrawing({ problem: 'This diagram is not drawn: its picture is damaged.' })}
        />
      </div>
      <Disclosure summary="Diagram source">{code}</Disclosure>
    </div>
  );
}
